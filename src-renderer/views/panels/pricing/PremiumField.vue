<script setup lang="ts">
import NumberField from '../../../components/fields/NumberField.vue'
import { useEditor } from '../../../editing/editor'

const editor = useEditor()
</script>

<template>
  <NumberField
    path="pricing.grossPremium"
    label="Premium tested"
    unit="$"
    :placeholder="editor.study.plan.grossPremium === undefined ? 'By equivalence' : 'The plan’s'"
  />
</template>
