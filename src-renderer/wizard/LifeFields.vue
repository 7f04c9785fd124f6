<script setup lang="ts">
import FoldedFields from '../components/fields/FoldedFields.vue'
import NumberField from '../components/fields/NumberField.vue'
import { RISK_CLASSES, SEXES } from '../components/fields/options'
import SelectField from '../components/fields/SelectField.vue'

defineProps<{ path: string; legend: string }>()
</script>

<template>
  <div class="stack" role="group" :aria-label="legend">
    <div class="row">
      <NumberField :path="`${path}.issueAge`" label="Issue age" />
      <SelectField :path="`${path}.sex`" label="Sex" :options="SEXES" />
      <SelectField
        class="wide"
        :path="`${path}.riskClass`"
        label="Class"
        :options="RISK_CLASSES"
        fallback="composite"
      />
    </div>
    <FoldedFields title="Rating and age setback" :paths="[`${path}.rating`, `${path}.ageSetback`]">
      <div class="row">
        <NumberField
          :path="`${path}.rating.table`"
          label="Table rating"
          placeholder="Standard"
          hint="Each table adds 25%."
        />
        <NumberField
          :path="`${path}.rating.tableYears`"
          label="Rating lasts"
          unit="years"
          placeholder="For life"
        />
      </div>
      <div class="row">
        <NumberField
          :path="`${path}.rating.flatExtra`"
          label="Flat extra"
          unit="per 1,000"
          placeholder="None"
        />
        <NumberField
          :path="`${path}.rating.flatExtraYears`"
          label="Extra lasts"
          unit="years"
          placeholder="For life"
        />
      </div>
      <NumberField :path="`${path}.ageSetback`" label="Age setback" unit="years" placeholder="None" />
    </FoldedFields>
  </div>
</template>

<style scoped>
.wide {
  flex: 1.6;
}
</style>
