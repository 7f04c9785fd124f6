import type { Reading } from './reading'
import { cellAt, isNumber, isWhole, type Line, lineText, quoted, refuseAt } from './sheet'

/** One table among a sheet's titles and footnotes. */
export interface Block {
  /** The text above the headings. */
  readonly title: string
  /** One for each column; '' where there is none. */
  readonly headings: readonly string[]
  /** The column of ages or years, if there is one. */
  readonly key?: number
  readonly body: readonly Line[]
  /** The rows below the last age or year. */
  readonly footer: readonly Line[]
}

export const widthOf = (lines: readonly Line[]): number =>
  Math.max(0, ...lines.map((line) => line.cells.length))
export const firstFilled = (line: Line): number => line.cells.findIndex((cell) => cell.text)
export const hasNumber = (line: Line): boolean => line.cells.some(isNumber)
export const titleOf = (lines: readonly Line[]): string => lines.slice(-10).map(lineText).join(' ')

/** A missing or mistyped figure, which must not pass for a title or a footnote. */
export const looksLikeFigure = (text: string): boolean =>
  /^(#[A-Z/0]+[!?]?|n\/?a|nan|-?inf|null|\$? ?[-–—]|(\S+ )?\$?\p{Nd}*[.,．]\p{Nd}+( \S+)?)$/iu.test(text) ||
  (/^[-+$.]*\p{Nd}\S*$/u.test(text) && !/\p{L}{2}/u.test(text))

/** Headings 1, 2, 3, ... across a grid are the only numbers that a heading row may hold. */
export function isHeadingRow(line: Line): boolean {
  const numbers = line.cells.filter(isNumber).map((cell) => Number(cell.value))
  return (
    numbers.length === 0 ||
    (numbers.length > 1 && numbers.every((value, index) => value === numbers[0] + index))
  )
}

export function stackedHeadings(rows: readonly Line[], width: number): string[] {
  return Array.from({ length: width }, (_, column) =>
    rows
      .map((row) => cellAt(row, column))
      .map((cell) => (isWhole(cell) ? String(cell.value) : cell.text))
      .filter((text) => /[^-=_]/.test(text))
      .join(' '),
  )
}

export const blockLabel = ({ title, headings, body }: Block): string =>
  `${quoted(title || headings.join(' '))}, from ${body[0].place.toLowerCase()}`

const FOOTER_LABEL = /total|\bsum\b|average|mean|count|check|note|source|\bage\b/i

/** Totals and footnotes are passed over, but never a figure that has lost its age or year. */
export function checkFooter(block: Block, keyName: string, reading: Reading): void {
  const figures = block.footer.filter(hasNumber)
  const orphan = figures.find((line) => !line.afterBlank && !FOOTER_LABEL.test(lineText(line)))
  if (orphan) refuseAt(orphan, `there are figures but no ${keyName}. Fill it in, or delete the row.`)
  for (const line of figures.slice(0, 5))
    reading.warnings.push(`${line.place}, ${quoted(lineText(line))}, names no ${keyName} and was left out.`)
}
