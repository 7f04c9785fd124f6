<script setup lang="ts">
import BasisFields from '../../components/fields/BasisFields.vue'
import NumberField from '../../components/fields/NumberField.vue'
import SectionSwitch from '../../components/fields/SectionSwitch.vue'
import { useEditor } from '../../editing/editor'
import { defaultPricing } from './pricing/defaults'
import ExpenseFields from './pricing/ExpenseFields.vue'
import PremiumField from './pricing/PremiumField.vue'

const editor = useEditor()
</script>

<template>
  <SectionSwitch
    path="pricing"
    label="Price this plan"
    hint="Finds the premium that pays for benefits and expenses, and opens the other pricing views."
    :initial="defaultPricing(editor.study)"
  >
    <div class="row">
      <NumberField path="pricing.face" label="Face amount" unit="$" placeholder="1,000" />
      <PremiumField />
    </div>
    <h3>Expenses</h3>
    <ExpenseFields path="pricing.expenses" placeholder="None" />
    <h3>Pricing basis</h3>
    <BasisFields path="pricing">
      <NumberField
        path="pricing.interimYear"
        label="Reserves month by month in year"
        hint="Adds a table of reserves between anniversaries."
      />
    </BasisFields>
  </SectionSwitch>
</template>
