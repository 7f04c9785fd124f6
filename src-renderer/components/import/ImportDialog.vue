<script setup lang="ts">
import { useFileDialog } from '@vueuse/core'
import { NAlert, NButton, NInput, NModal } from 'naive-ui'
import { computed, ref, useId, watch } from 'vue'
import type { ImportRequest } from '../../../src-main/files/import/preview'
import type { Imported } from '../../../src-main/files/import/read'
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
const id = useId()
const dragging = ref(false)
/** Null until the user types one. */
const typedName = ref<string | null>(null)
const table = computed(() => (Array.isArray(preview.value?.value) ? undefined : preview.value?.value))
const name = computed(() => typedName.value ?? table.value?.name ?? '')

const chooser = useFileDialog({ multiple: false, reset: true, accept: '.csv,.tsv,.txt,.xlsx,.xlsm,.xml' })
chooser.onChange((files) => take(files?.[0]))

function take(file: File | undefined): void {
  dragging.value = false
  if (!file) return
  typedName.value = null
  void readFile(file)
}

const type = (text: string): Promise<void> => read(text ? { name: '', text } : null)

/** Cells copied from Excel come with a picture of them too, so text is preferred to a file. */
function paste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain')
  if (!text) return take(event.clipboardData?.files[0])
  if (!(event.target as Element).matches('textarea, input:not([type=radio])')) void type(text)
}

function accept(): void {
  if (!value.value) return
  const named = name.value.trim() ? { name: name.value.trim() } : {}
  if (Array.isArray(value.value)) emit('accept', value.value)
  else {
    const { firstAge, rates, select } = value.value
    emit('accept', { ...named, firstAge, rates, ...(select && { select }) })
  }
  show.value = false
}

watch(show, (shown) => {
  if (!shown) return
  typedName.value = null
  void read(null)
})
</script>

<template>
  <NModal
    v-model:show="show"
    preset="card"
    :title="title"
    :aria-label="title"
    :closable="false"
    :mask-closable="false"
    :segmented="{ footer: true }"
    style="width: min(1040px, 94vw)"
    @paste="paste"
    @dragover.prevent.stop="dragging = true"
    @dragleave="dragging = false"
    @drop.prevent.stop="take($event.dataTransfer?.files[0])"
  >
    <div class="panes">
      <div class="pane">
        <div class="drop" :class="{ dragging }">
          <NButton @click="chooser.open()">Choose a file…</NButton>
          <span>{{ source?.name || 'or drop one here' }}</span>
        </div>
        <NInput
          v-if="!source?.name"
          type="textarea"
          class="pasted"
          placeholder="Or paste cells from Excel"
          :value="source?.text ?? ''"
          :rows="questions.length > 0 ? 4 : 14"
          :resizable="false"
          :input-props="{ 'aria-label': 'Pasted cells', wrap: 'off', spellcheck: false }"
          @update:value="type"
        />
        <ImportQuestion
          v-for="question in questions"
          :key="question.key"
          :question="question"
          @answer="answer(question.key, $event)"
        />
      </div>
      <section class="pane" aria-label="Preview" aria-live="polite" tabindex="0">
        <NAlert v-if="problem" type="error" title="This cannot be imported">{{ problem }}</NAlert>
        <template v-else-if="preview?.chart">
          <NAlert v-for="warning in preview.warnings" :key="warning" type="warning">{{ warning }}</NAlert>
          <p>{{ preview.understood.join(' ') }}</p>
          <ExhibitChart :chart="preview.chart" />
        </template>
        <p v-else class="hint">{{ preview ? 'Answer the question to see a preview.' : HINTS[purpose] }}</p>
      </section>
    </div>
    <template #footer>
      <div class="actions">
        <template v-if="table">
          <label :for="id">Name, as printed</label>
          <NInput
            class="name"
            placeholder="User-supplied"
            :value="name"
            :maxlength="200"
            :input-props="{ id }"
            @update:value="typedName = $event"
          />
        </template>
        <NButton @click="show = false">Cancel</NButton>
        <NButton type="primary" :disabled="!value" @click="accept">Import</NButton>
      </div>
    </template>
  </NModal>
</template>

<style scoped>
.panes {
  display: grid;
  grid-template-columns: 340px minmax(0, 1fr);
  gap: 24px;
  height: min(480px, 100vh - 220px);
}
.pane {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  grid-auto-rows: max-content;
  gap: 12px;
  overflow-y: auto;
  overflow-wrap: anywhere;
}
p {
  margin: 0;
}
.hint {
  max-width: 48ch;
  margin: 140px auto 0;
  text-align: center;
}
.drop {
  display: flex;
  align-items: center;
  gap: 12px;
  padding: 16px;
  border: 1px dashed #8a919c;
  border-radius: 6px;
}
.dragging {
  border-style: solid;
  background: #eaf1fb;
}
.pasted {
  font-variant-numeric: tabular-nums;
}
.pasted :deep(textarea) {
  white-space: pre;
}
.actions {
  display: flex;
  align-items: center;
  justify-content: flex-end;
  gap: 8px;
  white-space: nowrap;
}
.name {
  flex: 1;
  margin-right: 16px;
}
</style>
