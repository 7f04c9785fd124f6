import { useStyleTag } from '@vueuse/core'
import { computed } from 'vue'
import { shownColumns } from '../components/table-layout'
import { useResultsStore } from '../stores/results'
import { useStudyStore } from '../stores/study'

const MOST_PORTRAIT_COLUMNS = 12

/** Every character is escaped, so that a form number is only ever text. */
const cssString = (text: string): string =>
  `"${[...text].map((character) => `\\${character.codePointAt(0)?.toString(16)} `).join('')}"`

/** The paper size and running footer for printing the exhibits on screen. */
export function usePageStyle(): void {
  const studies = useStudyStore()
  const results = useResultsStore()
  const css = computed(() => {
    const exhibits = results.exhibits ?? []
    const form = exhibits[0]?.form
    const paper = studies.study.policyForm?.paper === 'a4' ? 'A4' : 'letter'
    const wide = exhibits.some((exhibit) => shownColumns(exhibit).length > MOST_PORTRAIT_COLUMNS)
    const font = "font: 8pt 'Inter Variable', sans-serif"
    return `
      @page {
        size: ${paper} ${wide ? 'landscape' : 'portrait'};
        margin: 0.65in 0.7in;
        @top-center { content: '' }
        @bottom-left { content: ${cssString(form ? form.formNumber : 'Valuebook')}; ${font} }
        @bottom-right { content: 'Page ' counter(page); ${font} }
      }
      @page :first { counter-increment: page ${form?.firstPage ?? 1} }`
  })
  useStyleTag(css, { id: 'page-style' })
}
