<script setup lang="ts">
import { kebabCase } from 'lodash-es'
import { computed, nextTick, ref, shallowRef, useTemplateRef } from 'vue'
import AppDialog from '../components/AppDialog.vue'
import { MANUAL, renderPage } from './manual-pages'

const emit = defineEmits<{ close: [] }>()
const page = shallowRef(MANUAL[0])
const query = ref('')
const article = useTemplateRef('article')
const listed = computed(() =>
  MANUAL.filter(({ source }) => source.toLowerCase().includes(query.value.trim().toLowerCase())),
)

/** Links lead only to other pages of the manual; the app never goes to the network. */
async function follow(event: MouseEvent): Promise<void> {
  const target = (event.target as Element).closest('a')?.getAttribute('href')
  if (!target) return
  event.preventDefault()
  const [file, section] = target.split('#')
  page.value = MANUAL.find((one) => one.file === file) ?? page.value
  await nextTick()
  const headings = [...(article.value?.querySelectorAll('h2, h3') ?? [])]
  headings
    .find(({ textContent }) => section && kebabCase(textContent ?? '') === kebabCase(section))
    ?.scrollIntoView()
}
</script>

<template>
  <AppDialog title="Manual" width="1120px" @close="emit('close')">
    <div class="manual">
      <nav aria-label="Manual pages">
        <input
          v-model="query"
          class="control"
          type="search"
          placeholder="Search"
          aria-label="Search the manual"
        />
        <button
          v-for="one in listed"
          :key="one.file"
          class="link"
          :aria-current="one === page ? 'page' : undefined"
          @click="page = one"
        >
          {{ one.title }}
        </button>
      </nav>
      <!-- eslint-disable vue/no-v-html -- the manual is ours, and is rendered with HTML escaped -->
      <article
        ref="article"
        :key="page.file"
        tabindex="0"
        :aria-label="page.title"
        @click="follow"
        v-html="renderPage(page)"
      />
      <!-- eslint-enable vue/no-v-html -->
    </div>
    <template #actions><button class="button" @click="emit('close')">Close</button></template>
  </AppDialog>
</template>

<style scoped>
.manual {
  display: flex;
  gap: 24px;
  height: calc(94vh - 120px);
}
nav {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 5px;
  width: 220px;
  padding: 3px;
  overflow-y: auto;
}
nav input {
  flex: none;
}
nav [aria-current] {
  color: var(--ink);
  font-weight: 600;
}
article {
  flex: 1;
  min-width: 0;
  padding-right: 12px;
  overflow-y: auto;
  overflow-wrap: break-word;
  line-height: 1.55;
}
article :deep(:is(h2, h3)) {
  margin: 20px 0 6px;
}
article :deep(:is(p, table, pre)) {
  margin: 8px 0;
}
article :deep(table) {
  border-collapse: collapse;
  font-size: 13px;
}
article :deep(:is(th, td)) {
  padding: 4px 10px 4px 0;
  border-bottom: 1px solid var(--line);
  text-align: left;
  vertical-align: top;
}
article :deep(pre) {
  padding: 10px;
  background: var(--wash);
  white-space: pre-wrap;
}
article :deep(code) {
  font-size: 12.5px;
}
article :deep(a) {
  color: var(--accent);
}
article :deep(a[href^='http']) {
  color: inherit;
  text-decoration: none;
  cursor: text;
}
</style>
