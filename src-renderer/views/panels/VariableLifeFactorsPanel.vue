<script setup lang="ts">
import ReturnFields from '../variable-life/ReturnFields.vue'
</script>

<template>
  <ReturnFields />
</template>
