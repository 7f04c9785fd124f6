<script setup lang="ts">
import { ref, watch } from 'vue'
import { useEditor } from '../../editing/editor'

/** Options that stay folded until wanted. They open by themselves if one of `paths` is set or refused. */
const props = defineProps<{ title: string; paths: readonly string[] }>()
const editor = useEditor()
const open = ref(props.paths.some((path) => editor.get(path) !== undefined))

watch(
  () => props.paths.some((path) => editor.problem(path)),
  (refused) => (open.value ||= refused),
  { immediate: true },
)
</script>

<template>
  <details :open="open" @toggle="open = ($event.target as HTMLDetailsElement).open">
    <summary>{{ title }}</summary>
    <div class="stack"><slot /></div>
  </details>
</template>

<style scoped>
details {
  padding-top: 8px;
  border-top: 1px solid var(--line);
}
summary {
  color: var(--accent);
  font-size: 13px;
  font-weight: 500;
  cursor: pointer;
}
.stack {
  margin-top: 10px;
}
</style>
