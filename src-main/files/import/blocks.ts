import { refuse } from '../../engine/refusal'
import type { Reading } from './reading'
import {
  BLANK,
  cellAt,
  columnLetter,
  isNumber,
  isWhole,
  type Line,
  lineText,
  quoted,
  refuseAt,
} from './sheet'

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

const widthOf = (lines: readonly Line[]): number => Math.max(0, ...lines.map((line) => line.cells.length))
const firstFilled = (line: Line): number => line.cells.findIndex((cell) => cell.text)
const hasNumber = (line: Line): boolean => line.cells.some(isNumber)
const titleOf = (lines: readonly Line[]): string => lines.slice(-10).map(lineText).join(' ')

/** A missing or mistyped figure, which must not pass for a title or a footnote. */
export const looksLikeFigure = (text: string): boolean =>
  /^(#[A-Z/0]+[!?]?|n\/?a|nan|null|\$? ?[-–—]|[-+$.]*\d[^ ]*)$/i.test(text)

function stackedHeadings(rows: readonly Line[], width: number): string[] {
  return Array.from({ length: width }, (_, column) =>
    rows
      .map((row) => cellAt(row, column).text)
      .filter((text) => /[^-=_]/.test(text))
      .join(' '),
  )
}

/** A table that runs across the page, as one row of figures or as rows that each start with a label. */
function upright(lines: readonly Line[], keyHeading: RegExp): readonly Line[] {
  const numeric = lines.filter(hasNumber)
  const [first] = numeric
  if (!first || numeric.length > 10) return lines
  const start = firstFilled(first)
  const labelled =
    numeric.length > 1 &&
    keyHeading.test(first.cells[start].text) &&
    numeric.every((line) => !isNumber(cellAt(line, start)))
  const headed = lines.some((line) => line !== first && line.cells.length > 1 && !hasNumber(line))
  const lone = numeric.length === 1 && first.cells.filter(isNumber).length > 1 && !headed
  if (!labelled && !lone) return lines
  return Array.from({ length: widthOf(numeric) - start }, (_, index) => ({
    place: `Column ${columnLetter(start + index)}`,
    cells: numeric.map((line) => cellAt(line, start + index)),
  }))
}

/** `lines[0]` is the heading row. A row of group headings may stand above it, and rows of units below. */
function headedBlock(above: readonly Line[], lines: readonly Line[], key: number): Block {
  const isKeyed = (line: Line): boolean => /^[-\d]/.test(cellAt(line, key).text) && hasNumber(line)
  const isHeading = (line: Line): boolean =>
    !hasNumber(line) || (!cellAt(line, key).text && line.cells.filter(isNumber).every(isWhole))
  const start = lines.findIndex((line, index) => index > 0 && (isKeyed(line) || !isHeading(line)))
  const end = Math.max(start, lines.findLastIndex(isKeyed)) + 1
  const group = above
    .slice(-1)
    .filter((line) => firstFilled(line) > key && !hasNumber(line) && !lines[0].afterBlank)
  const headingRows = lines.slice(0, start).filter((line, index) => index === 0 || line.cells.length > 1)
  const body = lines.slice(start, end).filter(hasNumber)
  const headings = stackedHeadings([...group, ...headingRows], widthOf([...headingRows, ...body]))
  return { title: titleOf(above), headings, key, body, footer: lines.slice(end) }
}

/** Printed tables set several runs of ages side by side. */
function sideBySide(above: readonly Line[], lines: readonly Line[], key: number): Block[] {
  const heading = lines[0].cells[key].text
  const starts = lines[0].cells.flatMap((cell, column) =>
    cell.text === heading && (column === key || column < lines[0].cells.length - 1) ? [column] : [],
  )
  if (starts.length === 1) return [headedBlock(above, lines, key)]
  return starts.map((start, index) => {
    const panel = lines.map((line) => ({ ...line, cells: line.cells.slice(start, starts[index + 1]) }))
    return headedBlock(above, panel, 0)
  })
}

function headedBlocks(lines: readonly Line[], keyHeading: RegExp): Block[] {
  const heads = lines.flatMap((line, row) => {
    const below = lines.slice(row + 1, row + 5)
    const key = line.cells.findIndex((cell, column) => {
      const next =
        keyHeading.test(cell.text) && below.find((each) => cellAt(each, column).text && hasNumber(each))
      return next && /^[-\d]/.test(cellAt(next, column).text)
    })
    return key < 0 ? [] : [{ row, key }]
  })
  return heads
    .flatMap(({ row, key }, index) => {
      const before = lines.slice(Math.max(0, row - 10), row)
      const above = before.slice(index === 0 ? 0 : before.findLastIndex(hasNumber) + 1)
      return sideBySide(above, lines.slice(row, heads[index + 1]?.row), key)
    })
    .filter((block) => block.body.length > 0)
}

/** Rejoins a table whose headings repeat on each page or panel. */
function joinRuns(blocks: readonly Block[]): Block[] {
  const keyOf = (block: Block, row: number): number => block.body.at(row)?.cells[block.key ?? 0]?.value ?? NaN
  const named = (block: Block): string => block.headings.join('|').replace(/\|+$/, '')
  const joined: Block[] = []
  for (const block of blocks) {
    const last = joined.at(-1)
    if (last && named(last) === named(block) && keyOf(block, 0) >= keyOf(last, -1))
      joined[joined.length - 1] = { ...last, body: [...last.body, ...block.body], footer: block.footer }
    else joined.push(block)
  }
  return joined
}

/** With no heading to name them, the ages or years are a first column of whole numbers that mostly count up. */
function plainBlock(lines: readonly Line[]): Block {
  const isFigures = (line: Line): boolean =>
    isNumber(line.cells[firstFilled(line)] ?? BLANK) || looksLikeFigure(lineText(line))
  const found = lines.findIndex(isFigures)
  if (found < 0 || !lines.some(hasNumber))
    refuse(
      '',
      'No table of numbers was found. Give a column of ages or years, and a column of values beside it.',
    )
  const cornerless = lines[found + 1] && firstFilled(lines[found]) > firstFilled(lines[found + 1])
  const start = cornerless && lines[found].cells.filter(isWhole).length > 1 ? found + 1 : found
  const end = lines.findLastIndex(isFigures) + 1
  const body = lines.slice(start, end)
  const first = Math.min(...body.map(firstFilled).filter((column) => column >= 0))
  const keys = body.map((line) => cellAt(line, first)).filter(isWhole)
  const steps = keys.slice(1).map((cell, index) => Math.abs(Number(cell.value) - Number(keys[index].value)))
  const counts = keys.length > body.length / 2 && steps.filter((step) => step <= 5).length >= steps.length / 2
  const key = counts && body.some((line) => line.cells.slice(first + 1).some(isNumber)) ? first : undefined
  const headingRows = lines
    .slice(0, start)
    .slice(-1)
    .filter((line) => key === undefined || line.cells.length > 1)
  return {
    title: titleOf(lines.slice(0, start - headingRows.length)),
    headings: stackedHeadings(headingRows, widthOf(body)),
    key,
    body: key === undefined ? body : body.filter(hasNumber),
    footer: lines.slice(end),
  }
}

export function findBlocks(sheet: readonly Line[], keyHeading: RegExp): Block[] {
  const MOST_TABLES = 200
  const lines = upright(sheet, keyHeading)
  const headed = headedBlocks(lines, keyHeading)
  if (headed.length > MOST_TABLES)
    refuse(
      '',
      `The sheet holds more than ${MOST_TABLES} tables. Copy the one you want into a file of its own.`,
    )
  return headed.length > 0 ? joinRuns(headed) : [plainBlock(lines)]
}

export const blockLabel = ({ title, headings, body }: Block): string =>
  `${quoted(title || headings.join(' '))}, from ${body[0].place.toLowerCase()}`

/** Totals and footnotes are passed over, but never a figure that has lost its age or year. */
export function checkFooter(block: Block, keyName: string, reading: Reading): void {
  const figures = block.footer.filter(hasNumber)
  const orphan = figures.find((line) => !line.afterBlank && isNumber(line.cells[firstFilled(line)]))
  if (orphan) refuseAt(orphan, `the ${keyName} is blank. Fill it in, or delete the row.`)
  for (const line of figures.slice(0, 5))
    reading.warnings.push(`${line.place}, ${quoted(lineText(line))}, names no ${keyName} and was left out.`)
}
