<script setup lang="ts">
import { NInputNumber, NRadio, NRadioGroup } from 'naive-ui'
import { useId } from 'vue'
import type { Question } from '../../../src-main/files/import/reading'

defineProps<{ question: Question }>()
const emit = defineEmits<{ answer: [value: Question['answer']] }>()
const id = useId()
</script>

<template>
  <fieldset :class="{ open: question.answer === undefined }">
    <legend :id="id">{{ question.text }}</legend>
    <NRadioGroup
      v-if="question.options"
      class="options"
      :name="id"
      :value="question.answer ?? null"
      @update:value="emit('answer', $event)"
    >
      <NRadio v-for="{ value, label } in question.options" :key="value" :value="value" :label="label" />
    </NRadioGroup>
    <NInputNumber
      v-else
      class="number"
      placeholder=""
      :value="question.answer === undefined ? null : Number(question.answer)"
      :precision="0"
      :show-button="false"
      :input-props="{ 'aria-labelledby': id }"
      @update:value="emit('answer', $event ?? undefined)"
    />
  </fieldset>
</template>

<style scoped>
fieldset {
  min-width: 0;
  margin: 0;
  padding: 8px 12px;
  border: 0;
  border-radius: 6px;
  background: #f4f5f7;
}
.open {
  background: #fff6e0;
}
legend {
  float: left;
  width: 100%;
  margin-bottom: 4px;
  padding: 0;
  font-weight: 600;
}
.options {
  display: grid;
  gap: 2px;
  clear: both;
}
.number {
  width: 96px;
  clear: both;
}
</style>
