<script setup lang="ts">
import { useEditor } from '../../editing/editor'
import NumberField from './NumberField.vue'
import PeriodsField from './PeriodsField.vue'

/** A level rate, or rates by period. */
const props = withDefaults(defineProps<{ path: string; label?: string }>(), { label: 'Interest' })
const editor = useEditor()

function split(): void {
  const rate = editor.get(props.path)
  editor.set(props.path, [{ rate, years: 20 }, { rate }])
}
</script>

<template>
  <PeriodsField
    v-if="Array.isArray(editor.get(path))"
    :path="path"
    :label="label"
    value-key="rate"
    percent
    @changed="editor.set(path, $event.length === 1 ? $event[0].rate : $event)"
  />
  <div v-else class="row">
    <NumberField :path="path" :label="label" percent />
    <button class="link" @click="split">Split by period</button>
  </div>
</template>

<style scoped>
.link {
  margin-top: 27px;
}
</style>
