<script setup lang="ts">
import { useEditor } from '../../editing/editor'
import CheckBox from './CheckBox.vue'
import FieldFrame from './FieldFrame.vue'

/** `fallback` is the key's default; choosing it removes the key. */
defineProps<{ path: string; label: string; hint?: string; fallback?: boolean }>()
const editor = useEditor()
</script>

<template>
  <FieldFrame v-slot="{ control }" :path="path" :hint="hint">
    <CheckBox
      v-bind="control"
      :label="label"
      :model-value="Boolean(editor.get(path) ?? fallback)"
      @update:model-value="editor.set(path, $event === fallback ? undefined : $event)"
    />
  </FieldFrame>
</template>
