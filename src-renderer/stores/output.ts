import { defineStore } from 'pinia'
import { computed, nextTick, ref } from 'vue'
import type { ExportRequest } from '../../src-main/api'
import { api } from '../host'
import { createJob } from './job'
import { useNavigationStore } from './navigation'
import { useNoticeStore } from './notices'
import { useResultsStore } from './results'
import { useStudyStore } from './study'

/** A longer table prints from its PDF, which is laid out off the main thread. */
const MOST_PRINTED_ROWS = 2000

/** Printing and exporting, which wait for results that match the inputs. */
export const useOutputStore = defineStore('output', () => {
  const studies = useStudyStore()
  const results = useResultsStore()
  const navigation = useNavigationStore()
  const notices = useNoticeStore()
  const job = createJob()
  const printing = ref(false)

  const isReady = computed(
    () =>
      !navigation.atStart && results.isCurrent && Boolean(results.exhibits?.length) && job.progress === null,
  )

  async function exportFile(request: Omit<ExportRequest, 'study' | 'job'>): Promise<void> {
    if (!isReady.value) return
    const outcome = await job.run((id) => api.exportFile({ ...request, study: studies.study, job: id }))
    const name = notices.accepted(outcome, 'Nothing was exported')
    if (name) notices.say(`Exported ${name}`)
  }

  const exportView = (format: ExportRequest['format']): Promise<void> =>
    exportFile({ format, view: navigation.view })

  async function print(): Promise<void> {
    if (!isReady.value) return
    if (
      navigation.view === 'rate-book' ||
      results.exhibits?.some(({ rows }) => rows.length > MOST_PRINTED_ROWS)
    ) {
      notices.say('This prints from a PDF, which is being made.')
      return exportView('pdf')
    }
    printing.value = true
    await nextTick()
    window.print()
    printing.value = false
  }

  return { job, printing, isReady, exportFile, exportView, print }
})
