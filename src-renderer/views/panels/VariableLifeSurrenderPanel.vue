<script setup lang="ts">
import NumberField from '../../components/fields/NumberField.vue'
import CashValueMethodField from '../variable-life/CashValueMethodField.vue'
import DesignFields from '../variable-life/DesignFields.vue'
import ReturnFields from '../variable-life/ReturnFields.vue'
</script>

<template>
  <NumberField
    path="variableLife.lapseYear"
    label="Lapse at the end of year"
    hint="If empty: year 10, or the last year before the final premium if that is sooner."
  />
  <DesignFields />
  <ReturnFields />
  <CashValueMethodField />
</template>
