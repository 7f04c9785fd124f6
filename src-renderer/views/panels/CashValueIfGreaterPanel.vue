<script setup lang="ts">
import NumberField from '../../components/fields/NumberField.vue'
import SectionSwitch from '../../components/fields/SectionSwitch.vue'
</script>

<template>
  <NumberField
    path="plan.maturityValue"
    label="Maturity cash value"
    unit="per 1,000"
    placeholder="The last death benefit"
  />
  <NumberField
    path="reserves.maturityReserve"
    label="Reserve at maturity"
    unit="per 1,000"
    placeholder="The maturity value"
    hint="Higher, where the income is valued on a stronger basis."
  />
  <SectionSwitch
    path="surrenderCharge"
    label="Show Baillie’s surrender charge"
    hint="It makes the reserve grow at interest alone."
    :initial="{}"
  >
    <NumberField
      path="surrenderCharge.k"
      label="k"
      placeholder="The largest that is lawful"
      hint="The charge is k/q of the reserve."
    />
  </SectionSwitch>
</template>
