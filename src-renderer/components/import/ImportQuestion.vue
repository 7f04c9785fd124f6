<script setup lang="ts">
import { useId } from 'vue'
import type { Question } from '../../../src-main/files/import/reading'

defineProps<{ question: Question }>()
const emit = defineEmits<{ answer: [value: Question['answer']] }>()
const id = useId()

function type(event: Event): void {
  const { value } = event.target as HTMLInputElement
  emit('answer', value === '' ? undefined : Number(value))
}
</script>

<template>
  <fieldset :class="{ open: question.answer === undefined }">
    <legend :id="id">{{ question.text }}</legend>
    <label v-for="{ value, label } in question.options" :key="value">
      <input type="radio" :name="id" :checked="value === question.answer" @change="emit('answer', value)" />
      {{ label }}
    </label>
    <input
      v-if="!question.options"
      class="control"
      type="number"
      min="0"
      :aria-labelledby="id"
      @input="type"
    />
  </fieldset>
</template>

<style scoped>
fieldset {
  display: grid;
  gap: 3px;
  min-width: 0;
  margin: 0;
  padding: 8px 12px;
  border: 0;
  border-radius: 4px;
  background: var(--wash);
}
.open {
  background: var(--warning-wash);
}
legend {
  /* A floated legend takes its place in the grid. */
  float: left;
  padding: 0;
  font-weight: 600;
}
label {
  display: flex;
  align-items: center;
  gap: 6px;
  font-size: 13px;
}
[type='radio'] {
  margin: 0;
  accent-color: var(--accent);
}
.control {
  width: 96px;
}
</style>
