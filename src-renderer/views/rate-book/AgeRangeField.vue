<script setup lang="ts">
import { computed } from 'vue'
import NumberField from '../../components/fields/NumberField.vue'
import { useEditor } from '../../editing/editor'
import { screenMessage } from '../../editing/problem-text'

const props = defineProps<{ path: string }>()
const editor = useEditor()
const problem = computed(() => editor.problems.find(({ key }) => key === props.path))
</script>

<template>
  <div class="row">
    <NumberField :path="`${path}[0]`" label="First issue age" required />
    <NumberField :path="`${path}[1]`" label="Last issue age" required />
  </div>
  <p v-if="problem" class="notice error">{{ screenMessage(problem) }}</p>
</template>
