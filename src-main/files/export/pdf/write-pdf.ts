import pdfmake from 'pdfmake'
import type { Content, ContentSection, TDocumentDefinitions } from 'pdfmake/interfaces'
import type { Exhibit, Report } from '../../../exhibits/exhibit'
import { oneLine } from '../plain-text'
import { PRODUCT } from '../product'
import type { Progress } from '../write-report'
import { bookmarker } from './bookmarks'
import { exhibitFooter, exhibitPage } from './exhibit-page'
import { FONTS, MAIN_FONT, typeset } from './fonts'
import { formFooter, formPage } from './form-page'
import { SMALLEST_TYPE } from './table'
import { leastWidth, measureColumns } from './table-fit'
import { COLORS, MARGIN, textArea } from './theme'

const FONT_FILES = Object.values(FONTS).flatMap((faces) => Object.values(faces))

pdfmake.setFonts(FONTS)
pdfmake.setUrlAccessPolicy(() => false)
pdfmake.setLocalAccessPolicy((path) => FONT_FILES.includes(path))

/** The exhibits that share pages. A page of a contract shares with none. */
function chapters(exhibits: readonly Exhibit[]): Exhibit[][] {
  const found: Exhibit[][] = []
  for (const exhibit of exhibits) {
    const last = found.at(-1)
    if (last && exhibit.continues && !exhibit.form && !last[0].form) last.push(exhibit)
    else found.push([exhibit])
  }
  return found
}

function section(
  report: Report,
  chapter: readonly Exhibit[],
  bookmark: (path: readonly string[]) => Content[],
): ContentSection {
  const [{ form, title }] = chapter
  const columns = chapter.map(measureColumns)
  const tooWide = columns.some(
    (table) => leastWidth(table) * SMALLEST_TYPE > textArea(report.paper, 'portrait'),
  )
  const pageOrientation = tooWide ? 'landscape' : 'portrait'
  const room = textArea(report.paper, pageOrientation)
  return {
    pageOrientation,
    footer: form ? formFooter(form) : exhibitFooter(report.title, title),
    section: chapter.flatMap((exhibit, index) => [
      ...bookmark(exhibit.bookmark?.length ? exhibit.bookmark : [exhibit.title]),
      ...(form
        ? formPage(exhibit, form, columns[index], room)
        : exhibitPage(exhibit, chapter[index - 1], columns[index], room)),
    ]),
  }
}

export async function writePdf(report: Report, progress: Progress): Promise<Uint8Array> {
  const bookmark = bookmarker()
  const sections = chapters(report.exhibits).map((chapter) => section(report, chapter, bookmark))
  const definition: TDocumentDefinitions = {
    info: { title: oneLine(report.title), creator: PRODUCT },
    language: 'en-US',
    pageSize: report.paper === 'a4' ? 'A4' : 'LETTER',
    pageMargins: MARGIN,
    defaultStyle: { font: MAIN_FONT, fontSize: 9.5, lineHeight: 1.15, color: COLORS.ink },
    content: sections.length > 0 ? sections : [{ text: typeset(report.title) }],
  }
  pdfmake.setProgressCallback(progress)
  return pdfmake.createPdf(definition).getBuffer()
}
