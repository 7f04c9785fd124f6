<script setup lang="ts" generic="Value">
import { isEqual } from 'lodash-es'
import { computed } from 'vue'
import FieldFrame from './FieldFrame.vue'

/** A list whose choice is not simply one key's value. `path` names the key whose refusal it shows. */
const props = defineProps<{
  label: string
  options: readonly { value: Value; label: string }[]
  path?: string
  hint?: string
}>()
const chosen = defineModel<Value>({ required: true })

const index = computed({
  get: () => props.options.findIndex(({ value }) => isEqual(value, chosen.value)),
  set: (at) => (chosen.value = props.options[at].value),
})
</script>

<template>
  <FieldFrame :path="path ?? ' '" :label="label" :hint="hint">
    <template #action><slot name="action" /></template>
    <template #default="{ control }">
      <select v-model="index" v-bind="control" class="control">
        <option v-if="index < 0" :value="-1" disabled>Choose…</option>
        <option v-for="(option, at) in options" :key="at" :value="at">{{ option.label }}</option>
      </select>
    </template>
  </FieldFrame>
</template>
