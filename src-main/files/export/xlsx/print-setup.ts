import type { AddWorksheetOptions } from 'exceljs'
import type { Report } from '../../../exhibits/exhibit'
import { oneLine } from '../plain-text'
import { PRODUCT } from '../product'

/** Excel's codes. */
const PAPER_SIZES = { letter: 1, a4: 9 }
/** The characters that fit across a page before the type is too small to read. */
const PORTRAIT_WIDTH = 115
const LANDSCAPE_WIDTH = 170
/** A footer holds 255 characters, and each ampersand counts twice. */
const FOOTER_TITLE_LENGTH = 80

export interface SheetShape {
  /** The sum of the columns' widths, in characters. */
  readonly width: number
  /** The first and last rows of the headings, counted from 1. They are frozen, and repeat on each page. */
  readonly headingRows?: readonly [number, number]
  /** How many columns on the left are frozen and repeated. At most 26. */
  readonly labelColumns?: number
}

function footer(title: string): string {
  const text = oneLine(title.slice(0, FOOTER_TITLE_LENGTH)).replaceAll('&', '&&')
  return `&L&9 ${text}&C&9 Page &P of &N&R&9 ${PRODUCT}`
}

/** The options for `addWorksheet`: frozen headings, paper, fit and footer. */
export function sheetSetup(
  { title, paper }: Pick<Report, 'title' | 'paper'>,
  { width, headingRows, labelColumns = 0 }: SheetShape,
): Partial<AddWorksheetOptions> {
  return {
    views: [
      headingRows
        ? { state: 'frozen', xSplit: labelColumns, ySplit: headingRows[1] }
        : { state: 'normal', showGridLines: false },
    ],
    pageSetup: {
      paperSize: PAPER_SIZES[paper],
      orientation: width > PORTRAIT_WIDTH ? 'landscape' : 'portrait',
      fitToPage: true,
      fitToWidth: Math.ceil(width / LANDSCAPE_WIDTH),
      fitToHeight: 0,
      margins: { left: 0.6, right: 0.6, top: 0.7, bottom: 0.8, header: 0.3, footer: 0.4 },
      printTitlesRow: headingRows?.join(':'),
      printTitlesColumn: labelColumns > 0 ? `A:${String.fromCharCode(64 + labelColumns)}` : undefined,
    },
    headerFooter: { oddFooter: footer(title) },
  }
}
