<script setup lang="ts">
import VariableLifeStep from '../../wizard/VariableLifeStep.vue'
</script>

<template>
  <VariableLifeStep />
</template>
