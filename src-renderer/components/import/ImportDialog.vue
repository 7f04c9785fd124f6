<script setup lang="ts">
import { useEventListener, useFileDialog } from '@vueuse/core'
import { computed, ref, watch } from 'vue'
import type { ImportRequest } from '../../../src-main/files/import/preview'
import type { Imported } from '../../../src-main/files/import/read'
import AppDialog from '../AppDialog.vue'
import ExhibitChart from '../ExhibitChart.vue'
import ImportQuestion from './ImportQuestion.vue'
import { useImport } from './use-import'

const props = defineProps<{ purpose: ImportRequest['purpose']; percent?: boolean; title: string }>()
const show = defineModel<boolean>('show', { required: true })
const emit = defineEmits<{ accept: [value: Imported['value']] }>()

const HINTS = {
  mortality:
    'Ages and death rates, or a select grid with policy years across the top. Rates may be decimals, percentages, per 1,000 or survivors. The Society of Actuaries’ XTbML and CSV downloads are read as they come.',
  column: 'One value for each policy year, starting with the first. A column of years beside it is optional.',
  filed: 'Columns headed Year and any of Cash value, Paid-up, Term years, Term days and Pure endowment.',
}

const { source, preview, questions, problem, value, read, readFile, answer } = useImport(() => ({
  purpose: props.purpose,
  percent: props.percent,
}))
const dragging = ref(false)
/** Null until the user types one. */
const typedName = ref<string | null>(null)
const table = computed(() => (Array.isArray(preview.value?.value) ? undefined : preview.value?.value))
const name = computed({
  get: () => typedName.value ?? table.value?.name ?? '',
  set: (text) => (typedName.value = text),
})
const pasted = computed({
  get: () => source.value?.text ?? '',
  set: (text) => void read(text ? { name: '', text } : null),
})

function take(file: File | undefined): void {
  dragging.value = false
  if (!file) return
  typedName.value = null
  void readFile(file)
}

function accept(): void {
  if (!value.value) return
  const accepted = Array.isArray(value.value)
    ? value.value
    : { ...value.value, name: name.value.trim() || undefined }
  emit('accept', accepted)
  show.value = false
}

const chooser = useFileDialog({ multiple: false, reset: true, accept: '.csv,.tsv,.txt,.xlsx,.xlsm,.xml' })
chooser.onChange((files) => take(files?.[0]))

/** While the dialog is open, the whole window takes a drop or a paste. */
const surface = computed(() => (show.value ? document.documentElement : null))
useEventListener(surface, ['dragover', 'dragleave', 'drop'], (event: DragEvent) => {
  if (!event.dataTransfer?.types.includes('Files')) return
  event.preventDefault()
  dragging.value = event.type === 'dragover'
  if (event.type === 'drop') take(event.dataTransfer.files[0])
})
useEventListener(surface, 'paste', ({ clipboardData, target }: ClipboardEvent) => {
  // Cells copied from Excel come with a picture of them too, so text is preferred to a file.
  const text = clipboardData?.getData('text/plain')
  if (!text) take(clipboardData?.files[0])
  else if (!(target as Element).matches('.control')) pasted.value = text
})

watch(show, () => {
  typedName.value = null
  void read(null)
})
</script>

<template>
  <AppDialog v-if="show" :title="title" width="1040px" @close="show = false">
    <div class="panes">
      <div class="stack">
        <div class="drop" :class="{ dragging }">
          <button class="button" @click="chooser.open()">Choose a file…</button>
          <span>{{ source?.name || 'or drop one here' }}</span>
        </div>
        <textarea
          v-if="!source?.name"
          v-model="pasted"
          class="control"
          aria-label="Pasted cells"
          placeholder="Or paste cells from Excel"
          wrap="off"
          spellcheck="false"
        />
        <ImportQuestion
          v-for="question in questions"
          :key="question.key"
          :question="question"
          @answer="answer(question.key, $event)"
        />
      </div>
      <section class="stack" aria-label="Preview" aria-live="polite" tabindex="0">
        <p v-if="problem" class="notice error" role="alert">{{ problem }}</p>
        <template v-else-if="preview?.chart">
          <p v-for="warning in preview.warnings" :key="warning" class="notice">{{ warning }}</p>
          <ul>
            <li v-for="(sentence, index) in preview.understood" :key="index">{{ sentence }}</li>
          </ul>
          <ExhibitChart :chart="preview.chart" />
        </template>
        <p v-else class="hint">{{ preview ? 'Answer the question to see a preview.' : HINTS[purpose] }}</p>
      </section>
    </div>
    <template #actions>
      <label v-if="table" class="name">
        Name, as printed
        <input v-model="name" class="control" maxlength="200" placeholder="User-supplied" />
      </label>
      <button class="button" @click="show = false">Cancel</button>
      <button class="button primary" :disabled="!value" @click="accept">Import</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.panes {
  display: grid;
  grid-template-columns: 340px minmax(0, 1fr);
  gap: 20px;
  height: clamp(300px, 100vh - 240px, 560px);
}
.panes > * {
  padding: 3px;
  overflow-y: auto;
}
textarea.control {
  flex: 1;
  min-height: 96px;
  padding: 6px 8px;
  font-variant-numeric: tabular-nums;
  resize: none;
  tab-size: 12;
}
ul {
  margin: 0;
  padding-left: 18px;
}
.hint {
  max-width: 48ch;
  margin: auto;
  color: var(--muted);
  text-align: center;
}
.drop {
  display: flex;
  align-items: center;
  gap: 12px;
  padding: 14px;
  border: 1px dashed var(--field-line);
  border-radius: 4px;
}
.dragging {
  border-style: solid;
  background: var(--accent-wash);
}
.name {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 8px;
  margin-right: 16px;
  white-space: nowrap;
}
</style>
