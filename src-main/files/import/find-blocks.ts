import { refuse } from '../../engine/refusal'
import {
  type Block,
  firstFilled,
  hasNumber,
  isHeadingRow,
  looksLikeFigure,
  stackedHeadings,
  titleOf,
  widthOf,
} from './block'
import { BLANK, cellAt, columnLetter, isNumber, isWhole, type Line, lineText } from './sheet'

const MOST_TABLES = 200
const MOST_PANELS = 12

const hasKey = (line: Line, column: number): boolean =>
  /^[-\d]/.test(cellAt(line, column).text) && hasNumber(line)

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
  const isKeyed = (line: Line): boolean => hasKey(line, key)

  const start = lines.findIndex((line, index) => index > 0 && (isKeyed(line) || !isHeadingRow(line)))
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
  if (starts.length === 1 || starts.length > MOST_PANELS) return [headedBlock(above, lines, key)]
  return starts.map((start, index) => {
    const panel = lines.map((line) => ({ ...line, cells: line.cells.slice(start, starts[index + 1]) }))
    return headedBlock(above, panel, 0)
  })
}

function headedBlocks(lines: readonly Line[], keyHeading: RegExp): Block[] {
  const candidates = lines.flatMap((line, row) => {
    const below = lines.slice(row + 1, row + 5)
    const key = line.cells.findIndex(
      (cell, column) => keyHeading.test(cell.text) && below.some((each) => hasKey(each, column)),
    )
    return key < 0 ? [] : [{ row, key }]
  })
  // Of "Age" over "x", the upper row is the heading.
  const heads = candidates.filter(({ row }, index) => candidates[index - 1]?.row !== row - 1)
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

function refuseNoTable(): never {
  refuse(
    '',
    'No table of numbers was found. Give a column of ages or years, and a column of values beside it.',
  )
}

/** With no heading to name them, the ages or years are a first column of whole numbers that mostly count up. */
function plainBlock(lines: readonly Line[]): Block {
  const isFigures = (line: Line): boolean =>
    isNumber(line.cells[firstFilled(line)] ?? BLANK) || looksLikeFigure(lineText(line))
  const found = lines.findIndex(isFigures)
  if (found < 0) refuseNoTable()
  const [above, top, next] = [lines[found - 1], lines[found], lines[found + 1]]
  const isGridHeading = next && firstFilled(top) > firstFilled(next) && isHeadingRow(top)
  const hasBadKey =
    above && !top.afterBlank && above.cells.length === top.cells.length && !isHeadingRow(above)
  const start = isGridHeading ? found + 1 : hasBadKey ? found - 1 : found
  const end = lines.findLastIndex(isFigures) + 1
  const body = lines.slice(start, end)
  if (!body.some(hasNumber)) refuseNoTable()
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
  const lines = upright(sheet, keyHeading)
  const headed = headedBlocks(lines, keyHeading)
  if (headed.length > MOST_TABLES)
    refuse(
      '',
      `The sheet holds more than ${MOST_TABLES} tables. Copy the one you want into a file of its own.`,
    )
  return headed.length > 0 ? joinRuns(headed) : [plainBlock(lines)]
}
