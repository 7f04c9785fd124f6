<script setup lang="ts">
import ByYearField from '../../../components/fields/ByYearField.vue'

/** The four kinds of expense under `path`. `placeholder` says what an empty field means. */
defineProps<{ path: string; placeholder: string }>()
</script>

<template>
  <ByYearField :path="`${path}.ofPremium`" label="Share of premium" percent :placeholder="placeholder" />
  <ByYearField :path="`${path}.perPolicy`" label="Per policy" unit="$" :placeholder="placeholder" />
  <ByYearField :path="`${path}.perThousand`" label="Per 1,000 of face" unit="$" :placeholder="placeholder" />
  <ByYearField :path="`${path}.perClaim`" label="Per claim" unit="$" :placeholder="placeholder" />
</template>
