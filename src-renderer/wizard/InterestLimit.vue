<script setup lang="ts">
import { computed } from 'vue'
import { formatCell } from '../../src-main/exhibits/format'
import { useEditor } from '../editing/editor'
import { useProposal } from './proposal'

/** Says so when a section's interest is above the issue year's maximum. */
const props = defineProps<{ section: 'reserves' | 'nonforfeiture' }>()
const editor = useEditor()
const proposal = useProposal()

const exceeded = computed(() => {
  const limit = proposal.value?.[props.section === 'reserves' ? 'valuation' : 'nonforfeiture']
  const interest = editor.study[props.section]?.interest
  const rates = Array.isArray(interest) ? interest.map(({ rate }) => rate) : [interest]
  return limit && rates.some((rate) => Number(rate) > limit.rate) ? limit.rate : undefined
})
</script>

<template>
  <p v-if="exceeded !== undefined" class="notice">
    The maximum for issues of {{ editor.study.issueYear }} is {{ formatCell(exceeded, 'percent') }}.
  </p>
</template>
