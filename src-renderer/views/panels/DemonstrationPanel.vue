<script setup lang="ts">
import NumberField from '../../components/fields/NumberField.vue'
import TextField from '../../components/fields/TextField.vue'
import { useEditor } from '../../editing/editor'

const editor = useEditor()
</script>

<template>
  <p class="muted">A draft actuarial memorandum, for an actuary to review, complete and sign.</p>
  <NumberField
    path="demonstration.issueAge"
    label="Sample issue age"
    :placeholder="String(editor.study.lives[0].issueAge)"
    :hint="
      editor.study.lives.length === 2
        ? 'The first life’s. The second keeps its difference in age.'
        : undefined
    "
  />
  <NumberField
    path="demonstration.year"
    label="Sample policy year"
    placeholder="10, or sooner if premiums end"
  />
  <TextField
    path="demonstration.actuary"
    label="Actuary"
    hint="Name and designations, for the signature block."
  />
  <TextField path="policyForm.company" label="Company" />
  <TextField path="policyForm.formNumber" label="Form number" />
</template>
