<script setup lang="ts">
import { computed } from 'vue'
import CheckBox from '../../components/fields/CheckBox.vue'
import FieldFrame from '../../components/fields/FieldFrame.vue'
import type { Option } from '../../components/fields/options'
import { useEditor } from '../../editing/editor'

/** A list of one or more of `options`. Without the key, `fallback` alone is chosen. */
const props = defineProps<{
  path: string
  legend: string
  options: readonly Option<string>[]
  fallback: string
}>()
const editor = useEditor()

const chosen = computed((): unknown[] => {
  const list = editor.get(props.path)
  return Array.isArray(list) ? list : [props.fallback]
})

function toggle(toggled: string, wanted: boolean): void {
  const values = props.options.map(({ value }) => value)
  editor.set(
    props.path,
    values.filter((value) => (value === toggled ? wanted : chosen.value.includes(value))),
  )
}
</script>

<template>
  <FieldFrame v-slot="{ control }" :path="path">
    <fieldset :aria-describedby="control['aria-describedby']">
      <legend>{{ legend }}</legend>
      <CheckBox
        v-for="{ value, label } in options"
        :key="value"
        :label="label"
        :model-value="chosen.includes(value)"
        @update:model-value="toggle(value, $event)"
      />
    </fieldset>
  </FieldFrame>
</template>

<style scoped>
fieldset {
  display: grid;
  gap: 3px;
  margin: 0;
  padding: 0;
  border: 0;
}
legend {
  margin-bottom: 3px;
  padding: 0;
  font-size: 12.5px;
  font-weight: 500;
}
</style>
