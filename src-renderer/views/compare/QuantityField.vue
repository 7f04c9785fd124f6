<script setup lang="ts">
import { computed } from 'vue'
import type { ComparisonChoices } from '../../../src-main/exhibits/compare/choices'
import FieldFrame from '../../components/fields/FieldFrame.vue'
import { useEditor } from '../../editing/editor'

/** Any column of any exhibit. `absent` labels the choice that leaves the key out. */
const props = defineProps<{
  path: string
  label: string
  absent: string
  groups: ComparisonChoices['groups']
}>()
const editor = useEditor()
const chosen = computed({
  get: () => editor.get(props.path),
  set: (quantity) => editor.set(props.path, quantity),
})
</script>

<template>
  <FieldFrame v-slot="{ control }" :path="path" :label="label">
    <select v-model="chosen" v-bind="control" class="control">
      <option :value="undefined">{{ absent }}</option>
      <optgroup v-for="{ title, quantities } in groups" :key="title" :label="title">
        <option
          v-for="{ exhibit, column, label: name } in quantities"
          :key="column"
          :value="{ exhibit, column }"
        >
          {{ name }}
        </option>
      </optgroup>
    </select>
  </FieldFrame>
</template>
