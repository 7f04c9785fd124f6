<script setup lang="ts">
import { useEditor } from '../editing/editor'
import { keyName, screenMessage } from '../editing/problem-text'
import { useNavigationStore, WIZARD } from '../stores/navigation'
import { stepFor } from '../wizard/steps'

defineProps<{ title: string }>()

const editor = useEditor()
const navigation = useNavigationStore()

const isElsewhere = (key: string): boolean =>
  stepFor(key) !== undefined && (navigation.page !== WIZARD || navigation.step !== stepFor(key))

/** A key from a hand-written file, or from a view that is now hidden, has no field in which to mend it. */
const isRemovable = (key: string, message: string): boolean =>
  editor.get(key) !== undefined &&
  (message.startsWith('Unknown key') || (stepFor(key) === undefined && navigation.page === WIZARD))
</script>

<template>
  <div class="notice error" role="alert">
    <strong>{{ title }}</strong>
    <p v-for="problem in editor.problems" :key="problem.key">
      {{ problem.key ? `${keyName(problem.key)}: ` : '' }}{{ screenMessage(problem) }}
      <button
        v-if="isRemovable(problem.key, problem.message)"
        class="link"
        @click="editor.set(problem.key, undefined)"
      >
        Remove it
      </button>
      <button
        v-else-if="isElsewhere(problem.key)"
        class="link"
        @click="navigation.go(WIZARD, stepFor(problem.key))"
      >
        Go to it
      </button>
    </p>
  </div>
</template>

<style scoped>
.link {
  text-decoration: underline;
}
</style>
