<script setup lang="ts">
import { mapValues } from 'lodash-es'
import { computed } from 'vue'
import designs from '../../../resources/variable-life-designs.json'
import type { DesignId } from '../../../src-main/engine/variable-life/designs'
import ByYearField from '../../components/fields/ByYearField.vue'
import ChoiceField from '../../components/fields/ChoiceField.vue'
import NumberField from '../../components/fields/NumberField.vue'
import { optionsOf } from '../../components/fields/options'
import SelectField from '../../components/fields/SelectField.vue'
import { useDesign } from './design'

const DESIGNS = optionsOf<DesignId>(mapValues(designs, ({ name }) => name))
const LAGS = [
  { value: 1, label: 'One year' },
  { value: 2, label: 'Two years' },
]

const { design, offers, choose } = useDesign()
const hint = computed(() => {
  const found = designs[design.value]
  return found && `${found.explanation} (${found.author})`
})
</script>

<template>
  <ChoiceField
    :model-value="design"
    path="variableLife.design"
    label="Design"
    :options="DESIGNS"
    :hint="hint"
    @update:model-value="choose"
  />
  <NumberField
    v-if="offers('faceChangeLimit')"
    path="variableLife.faceChangeLimit"
    label="Limit on a year’s change"
    percent
    placeholder="6"
  />
  <SelectField
    v-if="offers('lagYears')"
    path="variableLife.lagYears"
    label="Lag"
    :options="LAGS"
    :fallback="1"
  />
  <NumberField
    v-if="offers('equityShare')"
    path="variableLife.equityShare"
    label="Share of the reserve in equities"
    percent
    placeholder="50"
  />
  <NumberField
    v-if="offers('pivotalRate')"
    path="variableLife.pivotalRate"
    label="Gains are measured from"
    percent
    placeholder="The assumed rate"
  />
  <ByYearField
    v-if="offers('indexGrowth')"
    path="variableLife.indexGrowth"
    label="Growth of the index that the face follows"
    percent
    placeholder="0"
  />
  <NumberField
    v-if="offers('creditedRate')"
    path="variableLife.creditedRate"
    label="Or a steady credited return"
    percent
    hint="Returns above it go to the fund, which makes up those below."
  />
  <NumberField
    v-if="offers('fundInterest')"
    path="variableLife.fundInterest"
    label="Interest on the side fund"
    percent
    placeholder="The assumed rate"
  />
</template>
