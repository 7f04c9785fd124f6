<script setup lang="ts">
import type { Study } from '../../../src-main/study/schema'
import { RISK_CLASSES, SEXES } from '../../components/fields/options'
import ChoicesField from './ChoicesField.vue'

defineProps<{ path: string; life?: Study['lives'][number] }>()
</script>

<template>
  <ChoicesField :path="`${path}.sexes`" legend="Sexes" :options="SEXES" :fallback="life?.sex ?? 'male'" />
  <ChoicesField
    :path="`${path}.riskClasses`"
    legend="Classes"
    :options="RISK_CLASSES"
    :fallback="life?.riskClass ?? 'composite'"
  />
</template>
