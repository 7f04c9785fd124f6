<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue'
import { useEditor } from '../../editing/editor'
import { ImportDialog } from '../import/lazy'
import ChoiceField from './ChoiceField.vue'
import NumberField from './NumberField.vue'
import { FAMILIES, type Option } from './options'

/** A bundled family, a Makeham law or an imported table. `absent` labels the choice that leaves the key out. */
const props = withDefaults(defineProps<{ path: string; label?: string; absent?: string; hint?: string }>(), {
  label: 'Mortality table',
})
const editor = useEditor()
const importing = ref(false)

const value = computed(() => editor.get(props.path))
const own = computed(() =>
  value.value && typeof value.value === 'object' ? (value.value as Record<string, unknown>) : {},
)

/** It stays on the list after another table is chosen. */
const imported = computed(
  () =>
    (own.value.rates ? own.value : editor.setAside.get('imported table')) as { name?: string } | undefined,
)
watchEffect(() => own.value.rates && editor.setAside.set('imported table', own.value))

const options = computed((): Option<unknown>[] => [
  ...(props.absent ? [{ value: undefined, label: props.absent }] : []),
  ...(imported.value
    ? [{ value: imported.value, label: `Imported: ${imported.value.name ?? 'your own rates'}` }]
    : []),
  ...FAMILIES,
  { value: 'soaId' in own.value ? own.value : { soaId: 3291 }, label: 'By Society of Actuaries number' },
  {
    value: own.value.makeham ? own.value : { makeham: { a: 0.00022, b: 2.7e-6, c: 1.124 } },
    label: 'Makeham’s law',
  },
])
const hasFields = computed(() => 'soaId' in own.value || 'makeham' in own.value)
</script>

<template>
  <ChoiceField
    :model-value="value"
    :path="hasFields ? undefined : path"
    :label="label"
    :options="options"
    :hint="hint"
    @update:model-value="editor.set(path, $event)"
  >
    <template #action>
      <button class="link" @click="importing = true">Import…</button>
      <ImportDialog
        v-if="importing"
        v-model:show="importing"
        purpose="mortality"
        title="Import a mortality table"
        @accept="editor.set(path, $event)"
      />
    </template>
  </ChoiceField>
  <template v-if="'soaId' in own">
    <NumberField :path="`${path}.soaId`" label="Table number" required />
    <p v-if="editor.problem(path)?.key === path" class="notice error">{{ editor.problem(path)?.message }}</p>
  </template>
  <div v-if="own.makeham" class="row">
    <NumberField
      v-for="name in ['a', 'b', 'c']"
      :key="name"
      :path="`${path}.makeham.${name}`"
      :label="`Makeham ${name}`"
    />
  </div>
</template>
