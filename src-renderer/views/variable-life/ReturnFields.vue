<script setup lang="ts">
import ByYearField from '../../components/fields/ByYearField.vue'
import NumberField from '../../components/fields/NumberField.vue'
import { useEditor } from '../../editing/editor'

const editor = useEditor()
</script>

<template>
  <ByYearField path="variableLife.returns" label="Net return on the account" percent />
  <NumberField
    v-if="editor.study.variableLife?.simulation"
    path="variableLife.simulation.usePath"
    label="Use simulated path number"
    placeholder="None: the returns above"
    hint="A path swings about the returns above."
  />
</template>
