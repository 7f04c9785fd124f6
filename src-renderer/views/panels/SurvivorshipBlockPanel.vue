<script setup lang="ts">
import MortalityField from '../../components/fields/MortalityField.vue'
import NumberField from '../../components/fields/NumberField.vue'
import SectionSwitch from '../../components/fields/SectionSwitch.vue'
import SwitchField from '../../components/fields/SwitchField.vue'
</script>

<template>
  <NumberField path="survivorship.policies" label="Policies issued" placeholder="1000" />
  <SectionSwitch
    path="survivorship.experience"
    label="Deaths follow another table"
    hint="Otherwise they are tabular."
    :initial="{ mortality: '1955-60 Basic' }"
  >
    <MortalityField path="survivorship.experience.mortality" label="Experience table" />
    <SwitchField path="survivorship.experience.select" label="Select and ultimate rates" />
    <NumberField
      path="survivorship.experience.mortalityMultiple"
      label="Percent of table"
      percent
      placeholder="100"
    />
  </SectionSwitch>
</template>
