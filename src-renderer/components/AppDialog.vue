<script setup lang="ts">
import { NModal } from 'naive-ui'

withDefaults(defineProps<{ title: string; width?: string }>(), { width: '460px' })
const emit = defineEmits<{ close: [] }>()
</script>

<template>
  <NModal show :mask-closable="false" @update:show="emit('close')">
    <div class="dialog stack" role="dialog" aria-modal="true" :aria-label="title" :style="{ width }">
      <h2>{{ title }}</h2>
      <slot />
      <div class="actions"><slot name="actions" /></div>
    </div>
  </NModal>
</template>

<style scoped>
.dialog {
  max-width: 96vw;
  max-height: 94vh;
  padding: 18px 20px;
  border-radius: 6px;
  background: white;
  overflow-wrap: anywhere;
}
.actions {
  justify-content: flex-end;
}
</style>
