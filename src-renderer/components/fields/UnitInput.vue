<script setup lang="ts">
defineOptions({ inheritAttrs: false })
defineProps<{ unit?: string }>()
const text = defineModel<string>({ required: true })
</script>

<template>
  <div>
    <input
      v-model="text"
      v-bind="$attrs"
      class="control"
      type="text"
      autocomplete="off"
      spellcheck="false"
      :style="unit && { paddingRight: `${unit.length * 6.5 + 16}px` }"
    />
    <span v-if="unit" class="muted">{{ unit }}</span>
  </div>
</template>

<style scoped>
div {
  position: relative;
}
span {
  position: absolute;
  top: 6px;
  right: 8px;
  pointer-events: none;
}
</style>
