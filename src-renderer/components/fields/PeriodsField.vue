<script setup lang="ts">
import { omit } from 'lodash-es'
import { computed } from 'vue'
import { useEditor } from '../../editing/editor'
import { screenMessage } from '../../editing/problem-text'
import NumberField from './NumberField.vue'

type Period = Record<string, unknown>

/** A value for each of several periods; the last runs to the end. `changed` carries the new list. */
const props = defineProps<{
  path: string
  label: string
  valueKey: string
  percent?: boolean
  unit?: string
}>()
const emit = defineEmits<{ changed: [periods: Period[]] }>()
const editor = useEditor()

const periods = computed(() => {
  const value = editor.get(props.path)
  return Array.isArray(value) ? (value as Period[]) : []
})
const problem = computed(() => editor.problems.find(({ key }) => key === props.path))

function add(): void {
  const last = periods.value.at(-1) ?? {}
  emit('changed', [...periods.value.slice(0, -1), { ...last, years: 10 }, last])
}

function remove(index: number): void {
  const left = periods.value.toSpliced(index, 1)
  emit('changed', left.with(-1, omit(left.at(-1), 'years')))
}
</script>

<template>
  <div class="stack periods">
    <div v-for="(_, index) in periods" :key="index" class="row">
      <NumberField
        :path="`${path}[${index}].${valueKey}`"
        :label="index === 0 ? label : `Period ${index + 1}`"
        :percent="percent"
        :unit="unit"
      />
      <NumberField
        v-if="index < periods.length - 1"
        :path="`${path}[${index}].years`"
        label="For"
        unit="years"
      />
      <span v-else class="muted beside">{{ index === 0 ? 'in all years' : 'thereafter' }}</span>
      <button
        v-if="periods.length > 1"
        class="link beside"
        :aria-label="`Remove period ${index + 1}`"
        @click="remove(index)"
      >
        Remove
      </button>
    </div>
    <p v-if="problem" class="notice error">{{ screenMessage(problem) }}</p>
    <button class="link" @click="add">Add a period</button>
  </div>
</template>

<style scoped>
.periods {
  gap: 6px;
}
.beside {
  margin-top: 27px;
}
button.beside {
  flex: none;
}
</style>
