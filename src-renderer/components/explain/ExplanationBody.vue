<script setup lang="ts">
import type { Explanation, FigureAddress } from '../../../src-main/exhibits/explain/explanation'
import { formatCell } from '../../../src-main/exhibits/format'
import MathText from './MathText.vue'

defineProps<{ explanation: Explanation }>()
defineEmits<{ follow: [figure: FigureAddress] }>()
</script>

<template>
  <p class="value">
    {{ explanation.value === null ? 'Does not apply' : formatCell(explanation.value, explanation.format) }}
  </p>
  <p v-if="explanation.insured" class="muted">{{ explanation.insured }}</p>
  <div v-for="({ label, formula, worked, result }, index) in explanation.steps" :key="index" class="step">
    <p v-if="explanation.steps.length > 1" class="muted">{{ label }}</p>
    <p><MathText :notation="formula" /></p>
    <p v-if="worked.text !== result?.text" class="numbers"><MathText :notation="worked" /></p>
    <p v-if="result" class="numbers"><MathText :notation="result" /></p>
  </div>
  <p v-for="note in explanation.notes" :key="note" class="note">{{ note }}</p>
  <p v-if="explanation.law.length" class="muted">{{ explanation.law.join('; ') }}</p>
  <div v-if="explanation.inputs.length">
    <h3>Found from</h3>
    <ul>
      <li v-for="({ address, symbol, label, shown }, index) in explanation.inputs" :key="index">
        <button @click="$emit('follow', address)">
          <MathText :notation="symbol" />
          <span class="shown">{{ shown }}</span>
          <span class="label muted">{{ label }}</span>
        </button>
      </li>
    </ul>
  </div>
</template>

<style scoped>
.value {
  margin-top: -8px;
  font-size: 22px;
  font-weight: 600;
  font-variant-numeric: tabular-nums;
}
.step {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 9px;
  padding: 10px 12px;
  overflow-x: auto;
  border-radius: 4px;
  background: var(--wash);
  line-height: 1.6;
}
.numbers {
  font-size: 13px;
}
.note {
  font-size: 13px;
  overflow-wrap: anywhere;
}
ul {
  margin: 4px 0 0;
  padding: 0;
  list-style: none;
}
button {
  display: grid;
  grid-template-columns: 1fr auto;
  align-items: baseline;
  width: 100%;
  padding: 5px 6px;
  border: 0;
  border-top: 1px solid var(--line);
  background: none;
  color: inherit;
  font: inherit;
  text-align: left;
  cursor: pointer;
}
button:hover {
  background: var(--accent-wash);
}
.shown {
  color: var(--accent);
  font-variant-numeric: tabular-nums;
}
.label {
  grid-column: 1 / -1;
}
</style>
