<script setup lang="ts">
import { useEditor } from '../../editing/editor'
import ChoiceField from './ChoiceField.vue'

/** `fallback` is the key's default, shown when the study leaves it out. A value of undefined removes the key. */
defineProps<{
  path: string
  label: string
  options: readonly { value: unknown; label: string }[]
  fallback?: string | number
  hint?: string
}>()
const editor = useEditor()
</script>

<template>
  <ChoiceField
    :model-value="editor.get(path) ?? fallback"
    :path="path"
    :label="label"
    :options="options"
    :hint="hint"
    @update:model-value="editor.set(path, $event)"
  >
    <template #action><slot name="action" /></template>
  </ChoiceField>
</template>
