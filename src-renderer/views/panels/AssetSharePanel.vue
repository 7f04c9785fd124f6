<script setup lang="ts">
import NumberField from '../../components/fields/NumberField.vue'
import SectionSwitch from '../../components/fields/SectionSwitch.vue'
import { useEditor } from '../../editing/editor'
import { defaultExperience } from './pricing/defaults'
import ExperienceFields from './pricing/ExperienceFields.vue'
import PremiumField from './pricing/PremiumField.vue'

const editor = useEditor()
</script>

<template>
  <SectionSwitch
    path="experience"
    label="Project experience"
    hint="The profit test and gain by source share these assumptions."
    :initial="defaultExperience(editor.study)"
  >
    <PremiumField />
    <ExperienceFields lapses />
    <SectionSwitch
      path="experience.opening"
      label="Start from a known asset share"
      :initial="{ year: 1, assetShare: 0 }"
    >
      <div class="row">
        <NumberField path="experience.opening.year" label="At the end of year" required />
        <NumberField path="experience.opening.assetShare" label="Asset share" unit="$" required />
      </div>
    </SectionSwitch>
  </SectionSwitch>
</template>
