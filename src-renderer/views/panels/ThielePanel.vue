<script setup lang="ts">
import NumberField from '../../components/fields/NumberField.vue'
import { TIMINGS } from '../../components/fields/options'
import SectionSwitch from '../../components/fields/SectionSwitch.vue'
import SelectField from '../../components/fields/SelectField.vue'
import SwitchField from '../../components/fields/SwitchField.vue'
</script>

<template>
  <SectionSwitch
    path="pricing.thiele"
    label="Solve Thiele’s equation"
    hint="The gross premium reserve at every moment, on the pricing basis."
    :initial="{ step: 0.05, anniversariesOnly: true }"
  >
    <NumberField path="pricing.thiele.step" label="Step" unit="years" placeholder="0.05" />
    <SwitchField path="pricing.thiele.anniversariesOnly" label="Show anniversaries only" :fallback="false" />
    <SelectField
      path="pricing.timing"
      label="Timing of the pricing basis"
      :options="TIMINGS"
      fallback="curtate"
    />
  </SectionSwitch>
</template>
