<script setup lang="ts">
import { pickBy } from 'lodash-es'
import { computed } from 'vue'
import CheckBox from '../components/fields/CheckBox.vue'
import NumberField from '../components/fields/NumberField.vue'
import { optionsOf } from '../components/fields/options'
import SelectField from '../components/fields/SelectField.vue'
import TextField from '../components/fields/TextField.vue'
import { useEditor } from '../editing/editor'
import IssueYearField from './IssueYearField.vue'
import LifeFields from './LifeFields.vue'

const AGE_BASES = optionsOf({ nearest: 'Nearest birthday', last: 'Last birthday' })
const DEATHS = optionsOf({ 'last-death': 'Second death', 'first-death': 'First death' })

const editor = useEditor()

const hasTwoLives = computed({
  get: () => editor.study.lives.length > 1,
  set(wanted) {
    const [first, current] = editor.study.lives
    if (current) editor.setAside.set('lives[1]', current)
    const second = {
      issueAge: first.issueAge,
      sex: first.sex === 'male' ? 'female' : 'male',
      riskClass: first.riskClass,
    }
    const forTwoOnly = { 'plan.payableOn': undefined, jointEqualAge: undefined, survivorship: undefined }
    editor.change(
      wanted
        ? { 'lives[1]': editor.setAside.get('lives[1]') ?? second }
        : { 'lives[1]': undefined, ...pickBy(forTwoOnly, (_, key) => editor.get(key) !== undefined) },
    )
  },
})
</script>

<template>
  <TextField path="title" label="Study title" placeholder="Optional" />
  <SelectField path="ageBasis" label="Age basis" :options="AGE_BASES" fallback="nearest" />
  <LifeFields path="lives[0]" legend="First life" />
  <CheckBox v-model="hasTwoLives" label="Insure a second life" />
  <template v-if="hasTwoLives">
    <LifeFields path="lives[1]" legend="Second life" />
    <div class="row">
      <SelectField path="plan.payableOn" label="Payable on" :options="DEATHS" fallback="last-death" />
      <NumberField path="jointEqualAge" label="Joint equal age" placeholder="Exact ages" />
    </div>
  </template>
  <IssueYearField />
</template>
