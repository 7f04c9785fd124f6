<script setup lang="ts">
import { computedAsync } from '@vueuse/core'
import { useTemplateRef, watchPostEffect } from 'vue'
import type { Notation } from '../../../src-main/exhibits/explain/explanation'

const props = defineProps<{ notation: Notation }>()
const element = useTemplateRef('element')

const katex = computedAsync(async () => {
  const [loaded] = await Promise.all([import('katex'), import('katex/dist/katex.min.css')])
  return loaded.default
})

watchPostEffect(() => {
  if (!element.value) return
  if (katex.value) katex.value.render(props.notation.tex, element.value, { output: 'html' })
  else element.value.textContent = props.notation.text
})
</script>

<template>
  <span ref="element" role="math" :aria-label="notation.text" />
</template>

<style scoped>
span :deep(.katex) {
  font-size: 1.1em;
}
</style>
