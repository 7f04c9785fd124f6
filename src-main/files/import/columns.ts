import { refuse } from '../../engine/refusal'
import { type Block, looksLikeFigure } from './block'
import type { Reading } from './reading'
import { cellAt, columnLetter, type Entry, isNumber, isWhole, type Line, quoted, refuseAt } from './sheet'

/** A row with its age or year. */
export interface Keyed extends Line {
  readonly key: number
}

function readKey(line: Line, column: number, keyName: string): number {
  const cell = cellAt(line, column)
  const openEnded = /^(\d+) ?(\+|and over|& over)$/i.exec(cell.text)
  if (openEnded) return Number(openEnded[1])
  if (/^\d+ ?(-|–|to) ?\d+$/.test(cell.text))
    refuseAt(line, `${quoted(cell.text)} is a group of ${keyName}s. Give a row for each ${keyName}.`)
  if (!cell.text) refuseAt(line, `the ${keyName} is blank. Fill it in, or delete the row.`)
  if (!isWhole(cell) || Number(cell.value) < 0)
    refuseAt(line, `the ${keyName} must be a whole number from 0 up, not ${quoted(cell.text)}.`)
  return Number(cell.value)
}

/** The rows in order of age or year, none twice. */
export function keyedRows(lines: readonly Line[], column: number, keyName: string): Keyed[] {
  const rows = lines
    .map((line) => ({ ...line, key: readKey(line, column, keyName) }))
    .sort((a, b) => a.key - b.key)
  const twice = rows.findIndex((row, index) => row.key === rows[index - 1]?.key)
  if (twice > 0) {
    const earlier = rows[twice - 1].place.toLowerCase()
    refuseAt(rows[twice], `${keyName} ${rows[twice].key} is also in ${earlier}. Give each ${keyName} once.`)
  }
  return rows
}

export function checkNoGap(rows: readonly Keyed[], keyName: string): void {
  const after = rows.findIndex((row, index) => index > 0 && row.key !== rows[index - 1].key + 1)
  if (after > 0)
    refuseAt(
      rows[after],
      `${keyName} ${rows[after].key} follows ${keyName} ${rows[after - 1].key}. Give a row for every ${keyName} between them.`,
    )
}

/** Where position alone gives the age or year, a blank row may be a missing value, unless all are double-spaced. */
export function countedRows(lines: readonly Line[], first: number): Keyed[] {
  const spaced = lines.slice(1).filter((line) => line.afterBlank)
  if (spaced.length > 0 && (spaced.length < lines.length - 1 || spaced.length === 1))
    refuseAt(
      spaced[0],
      'the row above is blank, and a blank is never taken as zero. Fill it in, or delete it.',
    )
  return lines.map((line, index) => ({ ...line, key: first + index }))
}

/** `what` names the cell, such as "the rate at age 40". */
export function numberIn(line: Pick<Line, 'place'>, cell: Entry, what: string): number {
  if (!cell.text) refuseAt(line, `${what} is blank, and a blank is never taken as zero.`)
  return cell.value ?? refuseAt(line, `${what} must be a number, not ${quoted(cell.text)}.`)
}

/** The columns other than the key that hold figures. */
export function valueColumns({ headings, body, key }: Block): number[] {
  const columns = [...headings.keys()].filter(
    (column) =>
      column !== key &&
      body.some((line) => isNumber(cellAt(line, column)) || looksLikeFigure(cellAt(line, column).text)),
  )
  if (columns.length === 0) refuse('', 'The table has ages or years, but no column of numbers beside them.')
  // An unquoted decimal or thousands comma splits one number over two cells.
  const lastHeaded = headings.findLastIndex(Boolean)
  const overflow = lastHeaded > 0 && body.find((line) => isWhole(cellAt(line, lastHeaded + 1)))
  if (overflow)
    refuseAt(
      overflow,
      'there are more numbers than headings. Give each column a heading, and put quotation marks round a number that holds a comma.',
    )
  return columns
}

/** `isAside` tells the headings, such as an attained age, that are plainly not what is wanted. */
export function chooseColumn(block: Block, isAside: (heading: string) => boolean, reading: Reading): number {
  const columns = valueColumns(block)
  const nameOf = (column: number): string => {
    const heading = block.headings[column]
    const isUnique = heading && block.headings.indexOf(heading) === block.headings.lastIndexOf(heading)
    return isUnique ? heading : columnLetter(column)
  }
  const options = columns.map((column) => ({
    value: nameOf(column),
    label: `${block.headings[column] || 'No heading'} (column ${columnLetter(column)})`,
  }))
  const likely = columns.length === 1 ? columns : columns.filter((column) => !isAside(block.headings[column]))
  const evident = likely.length === 1 ? nameOf(likely[0]) : undefined
  const name = reading.ask({ key: 'column', text: 'Which column do you want?', options }, evident)
  if (columns.length > 1) reading.understood.push(`The values are from the column ${quoted(name)}.`)
  return columns[options.findIndex(({ value }) => value === name)]
}
