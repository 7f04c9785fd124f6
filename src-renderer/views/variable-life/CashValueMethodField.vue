<script setup lang="ts">
import type { CashValueMethod } from '../../../src-main/engine/variable-life/cash-values'
import { optionsOf } from '../../components/fields/options'
import SelectField from '../../components/fields/SelectField.vue'
import { useDesign } from './design'

const METHODS = optionsOf<CashValueMethod>({
  proportional: 'Moves with the face',
  'fixed-allowance': 'Stays fixed (alternative A)',
  'invested-allowance': 'Moves with returns (alternative B)',
})
const { offers } = useDesign()
</script>

<template>
  <SelectField
    v-if="offers('cashValueMethod')"
    path="variableLife.cashValueMethod"
    label="Expense allowance in cash values"
    :options="METHODS"
    fallback="proportional"
  />
</template>
