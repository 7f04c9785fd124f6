<script setup lang="ts">
import CashValueMethodField from '../variable-life/CashValueMethodField.vue'
import DesignFields from '../variable-life/DesignFields.vue'
import GuaranteeField from '../variable-life/GuaranteeField.vue'
</script>

<template>
  <DesignFields />
  <GuaranteeField />
  <CashValueMethodField />
  <p class="muted">The company, face, years and rounding are those of the Policy form step.</p>
</template>
