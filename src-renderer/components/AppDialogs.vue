<script setup lang="ts">
import { useMessage } from 'naive-ui'
import { h, watch } from 'vue'
import { useDocumentStore } from '../stores/documents'
import { useNoticeStore } from '../stores/notices'
import { useStudyStore } from '../stores/study'
import AppDialog from './AppDialog.vue'

const documents = useDocumentStore()
const notices = useNoticeStore()
const studies = useStudyStore()
const message = useMessage()

watch(
  () => notices.success,
  (success) =>
    success && message.success(() => h('span', { role: 'status' }, success.text), { duration: 4000 }),
)
</script>

<template>
  <AppDialog v-if="documents.answer" title="Save your changes?" @close="documents.answer('cancel')">
    <p>{{ studies.name ?? 'This study' }} has changes that are not saved.</p>
    <template #actions>
      <button class="button primary" @click="documents.answer('save')">Save</button>
      <button class="button" @click="documents.answer('discard')">Discard</button>
      <button class="button" @click="documents.answer('cancel')">Cancel</button>
    </template>
  </AppDialog>
  <AppDialog v-if="notices.failure" :title="notices.failure.title" @close="notices.failure = null">
    <p v-for="line in notices.failure.lines" :key="line">{{ line }}</p>
    <template #actions>
      <button class="button primary" @click="notices.failure = null">OK</button>
    </template>
  </AppDialog>
</template>
