<script setup lang="ts">
import { useTypedText } from '../../editing/typed-text'
import FieldFrame from './FieldFrame.vue'

const props = defineProps<{ path: string; label: string; hint?: string; placeholder?: string }>()

const text = useTypedText(
  () => props.path,
  (typed) => typed || undefined,
  (value) => String(value ?? ''),
)
</script>

<template>
  <FieldFrame v-slot="{ control }" :path="path" :label="label" :hint="hint">
    <input v-model="text" v-bind="control" class="control" type="text" :placeholder="placeholder" />
  </FieldFrame>
</template>
