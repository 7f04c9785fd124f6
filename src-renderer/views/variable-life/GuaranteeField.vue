<script setup lang="ts">
import NumberField from '../../components/fields/NumberField.vue'
import { useDesign } from './design'

const { offers } = useDesign()
</script>

<template>
  <NumberField
    v-if="offers('minimumDeathBenefit')"
    path="variableLife.minimumDeathBenefit"
    label="Guaranteed minimum death benefit"
    unit="per 1,000"
    placeholder="None"
    hint="1,000 guarantees the fixed plan’s benefit."
  />
</template>
