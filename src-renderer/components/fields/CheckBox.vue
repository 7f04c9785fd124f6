<script setup lang="ts">
defineOptions({ inheritAttrs: false })
defineProps<{ label: string }>()
const checked = defineModel<boolean>({ required: true })
</script>

<template>
  <label><input v-model="checked" v-bind="$attrs" type="checkbox" />{{ label }}</label>
</template>

<style scoped>
label {
  display: flex;
  gap: 7px;
  font-size: 13px;
  cursor: pointer;
}
input {
  flex: none;
  width: 15px;
  height: 15px;
  margin: 2px 0 0;
  accent-color: var(--accent);
}
</style>
