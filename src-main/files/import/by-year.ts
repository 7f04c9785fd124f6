import { refuse } from '../../engine/refusal'
import { type Block, blockLabel, checkFooter } from './block'
import { checkNoGap, chooseColumn, countedRows, type Keyed, keyedRows, numberIn } from './columns'
import { findBlocks } from './find-blocks'
import type { Reading } from './reading'
import { cellAt, type Entry, type Line, quoted, refuseAt } from './sheet'
import { inUnit, yearlyRateUnit } from './units'

const YEAR =
  /^\W*((end[ _]?of|policy|pol|contract|calendar)\W?[ _]?){0,2}(year|yr|duration|dur|t)\W*(\(.*\))?$/i
const FIRST_CALENDAR_YEAR = 1800

export function findYearBlock(lines: readonly Line[], reading: Reading): Block {
  const block = reading.choosePart(findBlocks(lines, YEAR), blockLabel)
  const keyHeading = block.headings[block.key ?? -1] ?? ''
  if (/\bage\b/i.test(keyHeading))
    refuse('', `The rows are by ${quoted(keyHeading)}. Give a column of policy years, or the values alone.`)
  checkFooter(block, 'year', reading)
  return block
}

function rowsByYear(block: Block, column: number, reading: Reading): Keyed[] {
  if (block.key === undefined) {
    reading.understood.push('There is no column of years, so the first value is for policy year 1.')
    if (block.body[0].afterBlank)
      reading.warnings.push(
        'There is a blank row above the first value. If it stands for a year, enter 0 there.',
      )
    return countedRows(block.body, 1)
  }
  const rows = keyedRows(block.body, block.key, 'year')
  checkNoGap(rows, 'year')
  const [first] = rows
  if (first.key === 0 && rows.length > 1 && (cellAt(first, column).value ?? 0) === 0) {
    reading.understood.push('Year 0 holds nothing, and was left out.')
    return rows.slice(1)
  }
  if (first.key >= FIRST_CALENDAR_YEAR) reading.understood.push(`${first.key} is taken as policy year 1.`)
  else if (first.key !== 1) refuseAt(first, `the first year is ${first.key}. Start at policy year 1.`)
  return rows
}

export function amountIn(row: Keyed, cell: Entry, what: string): number {
  if (cell.percent) refuseAt(row, `${what} must be an amount, not the percentage ${quoted(cell.text)}.`)
  // Excel's accounting format shows zero as a hyphen.
  return /^\$? ?-$/.test(cell.text) ? 0 : numberIn(row, cell, what)
}

/** One value for each policy year from the first: rates as fractions, or amounts as written. */
export function readColumn(lines: readonly Line[], percent: boolean, reading: Reading): number[] {
  const block = findYearBlock(lines, reading)
  const column = chooseColumn(block, (heading) => /\bage\b/i.test(heading) || YEAR.test(heading), reading)
  const rows = rowsByYear(block, column, reading)
  const cells = rows.map((row) => cellAt(row, column))
  const what = (row: Keyed): string => `the value for year ${row.key}`
  if (!percent) {
    if (reading.answers.unit)
      refuse('', '"unit" is for rates. These values are amounts, read as they are written.')
    return rows.map((row, index) => amountIn(row, cells[index], what(row)))
  }
  const unit = yearlyRateUnit(cells, block.headings[column], reading)
  return rows.map((row, index) => numberIn(row, inUnit(cells[index], unit), what(row)))
}
