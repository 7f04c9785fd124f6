<script setup lang="ts">
import type { Component } from 'vue'
import CashValueStep from './CashValueStep.vue'
import InsuredStep from './InsuredStep.vue'
import PlanStep from './PlanStep.vue'
import PolicyFormStep from './PolicyFormStep.vue'
import ReserveStep from './ReserveStep.vue'
import type { Step } from './steps'
import VariableLifeStep from './VariableLifeStep.vue'

defineProps<{ step: Step['id'] }>()

const FIELDS: Record<Step['id'], Component> = {
  insured: InsuredStep,
  plan: PlanStep,
  'cash-values': CashValueStep,
  reserves: ReserveStep,
  'variable-life': VariableLifeStep,
  form: PolicyFormStep,
}
</script>

<template>
  <div class="stack"><component :is="FIELDS[step]" /></div>
</template>
