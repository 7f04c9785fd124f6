<script setup lang="ts">
import FoldedFields from '../components/fields/FoldedFields.vue'
import NumberField from '../components/fields/NumberField.vue'
import SectionSwitch from '../components/fields/SectionSwitch.vue'
import CashValueMethodField from '../views/variable-life/CashValueMethodField.vue'
import { useDesign } from '../views/variable-life/design'
import DesignFields from '../views/variable-life/DesignFields.vue'
import GuaranteeField from '../views/variable-life/GuaranteeField.vue'
import ReturnFields from '../views/variable-life/ReturnFields.vue'

const INITIAL = { design: 'defined-ratio', returns: 0.07 }
const VARIATIONS = ['minimumDeathBenefit', 'fixedShare', 'cashValueMethod']

const { offers } = useDesign()
</script>

<template>
  <SectionSwitch
    path="variableLife"
    label="Make the plan variable"
    hint="The reserve is invested in a separate account, and benefits follow its returns. The assumed rate is the reserve interest rate."
    :initial="INITIAL"
  >
    <DesignFields />
    <ReturnFields />
    <FoldedFields
      v-if="VARIATIONS.some(offers)"
      title="Guarantee, fixed part and cash values"
      :paths="VARIATIONS.map((key) => `variableLife.${key}`)"
    >
      <GuaranteeField />
      <NumberField
        v-if="offers('fixedShare')"
        path="variableLife.fixedShare"
        label="Part of the face that stays fixed"
        percent
        placeholder="0"
      />
      <CashValueMethodField />
    </FoldedFields>
  </SectionSwitch>
</template>
