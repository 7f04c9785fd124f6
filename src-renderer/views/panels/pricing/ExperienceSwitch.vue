<script setup lang="ts">
import { computed } from 'vue'
import SectionSwitch from '../../../components/fields/SectionSwitch.vue'
import { useEditor } from '../../../editing/editor'
import { defaultExperience } from './defaults'

/** Switches one part of `experience`, and adds the rest of that section if the study lacks it. */
const props = defineProps<{ part: string; label: string; hint: string; initial: object }>()
const editor = useEditor()

const section = computed(() =>
  editor.study.experience
    ? { path: `experience.${props.part}`, initial: props.initial }
    : { path: 'experience', initial: { ...defaultExperience(editor.study), [props.part]: props.initial } },
)
</script>

<template>
  <SectionSwitch v-bind="section" :label="label" :hint="hint"><slot /></SectionSwitch>
</template>
