import { median } from 'd3-array'
import { refuse } from '../../engine/refusal'
import { type Block, blockLabel, checkFooter } from './block'
import { chooseColumn, countedRows, type Keyed, keyedRows, valueColumns } from './columns'
import { byIssueAge, type ImportedTable, ultimateTable, withSelect } from './death-rates'
import { findBlocks } from './find-blocks'
import type { Reading } from './reading'
import { cellAt, isNumber, type Line, quoted, refuseAt } from './sheet'
import { deathRateUnit } from './units'

const AGE = /^\W*((issue|iss|attained|att|exact|entry|select)\W?[ _]?)?ages?(\W*|[ _(/\\].{0,24})$|^\[?x\]?$/i
const NOT_MORTALITY =
  /lapse|persistency|withdrawal|surrender|improvement|projection scale|selection factor|incidence/i
const OTHER_FUNCTION = /^[dempLTDNCM] ?[_(]?x\)?$|expectanc|expectation|central/
const SURVIVORS = /^l ?[_(]?x\b|surviv|living/i

const pick = (rows: readonly Keyed[], columns: readonly number[], shift = 0): Keyed[] =>
  rows.map((row) => ({ ...row, key: row.key + shift, cells: columns.map((column) => cellAt(row, column)) }))

const firstCells = (rows: readonly Keyed[]): Line['cells'] => rows.map((row) => cellAt(row, 0))

function withoutBlankEnds(rows: readonly Keyed[], isSpare: (row: Keyed) => boolean): Keyed[] {
  const isKept = (row: Keyed): boolean => !isSpare(row)
  return rows.slice(rows.findIndex(isKept), rows.findLastIndex(isKept) + 1)
}

function rowsByAge(block: Block, reading: Reading): Keyed[] {
  if (block.key === undefined) {
    const text = 'The table has no column of ages. At what age does it start?'
    return countedRows(block.body, reading.ask({ key: 'firstAge', text }))
  }
  const heading = block.headings[block.key]
  if (/year|duration/i.test(heading) && !/age/i.test(heading))
    refuse('', `The rows are by ${quoted(heading)}. Give a column of ages.`)
  const rows = keyedRows(block.body, block.key, 'age')
  if (rows.length > 0 && (reading.answers.firstAge ?? rows[0].key) !== rows[0].key)
    refuse('', `The file's own ages start at ${rows[0].key}. "firstAge" is for a file with no ages.`)
  return rows
}

/** The columns headed 1, 2, 3, ... or "Year 1", or q[x], q[x]+1, ...; none if this is not a select grid. */
function durationColumns(block: Block): number[] {
  const duration = (heading: string): number =>
    /^q_?\[x\]$/i.test(heading) ? 0 : Number(/^(?:q_?\[x[-−]?\d*\]\+|\D*)(\d{1,3})$/i.exec(heading)?.[1])
  const columns = [...block.headings.keys()].filter((column) => duration(block.headings[column]) >= 0)
  const years = columns.map((column) => duration(block.headings[column]))
  const isGrid = years[0] <= 1 && years.every((year, index) => year === years[0] + index)
  if (!isGrid && years.length > 3 && years[0] <= 1)
    refuse(
      '',
      `The policy years across the top must count up by one, but they are ${years.slice(0, 30).join(', ')}.`,
    )
  return isGrid && (columns.length > 1 || block.headings.some((heading) => /^ult/i.test(heading)))
    ? columns
    : []
}

function checkContent(words: string, reading: Reading): void {
  const mention = NOT_MORTALITY.exec(words)?.[0]
  if (!mention) return
  const text = `The file's title or name mentions ${quoted(mention)}. Are these death rates?`
  reading.ask({ key: 'content', text, options: [{ value: 'mortality', label: 'Yes, they are death rates' }] })
}

function readUltimate(block: Block, reading: Reading): ImportedTable {
  const hasRates = block.headings.some((heading) => /\bq|q ?[_(]?x|rate|prob/i.test(heading))
  const isAside = (heading: string): boolean =>
    AGE.test(heading) ||
    OTHER_FUNCTION.test(heading) ||
    NOT_MORTALITY.test(heading) ||
    (hasRates && SURVIVORS.test(heading))
  const column = chooseColumn(block, isAside, reading)
  const heading = block.headings[column]
  if (NOT_MORTALITY.test(heading) || OTHER_FUNCTION.test(heading.toLowerCase()) || AGE.test(heading))
    refuse(
      '',
      `The column ${quoted(heading)} is not death rates. Give yearly rates of death (qx) or survivors (lx).`,
    )
  // Beside other tables, one may start later or end sooner.
  const others = valueColumns(block).filter((other) => other !== column && !AGE.test(block.headings[other]))
  const isSpare = (row: Keyed): boolean =>
    !cellAt(row, column).text && others.some((other) => isNumber(cellAt(row, other)))
  const rows = pick(withoutBlankEnds(rowsByAge(block, reading), isSpare), [column])
  return ultimateTable(rows, deathRateUnit(firstCells(rows), `${heading} ${block.title}`, reading), reading)
}

/** How many years the ultimate column's attained age exceeds the row's issue age. */
function ultimateShift(block: Block, select: readonly number[], column: number, reading: Reading): number {
  const period = select.length
  const heading = block.headings[column]
  const ratios = block.body.map(
    (line) => Number(cellAt(line, column).value) / Number(cellAt(line, select[period - 1]).value),
  )
  const bySize = Number(median(ratios)) >= 1 ? 'after-select' : 'same-age'
  const isLabelled = /ult|\+$/i.test(heading)
  const evident = heading.endsWith(`x+${period}`)
    ? 'after-select'
    : isLabelled && period >= 10
      ? bySize
      : undefined
  const options = [
    { value: 'after-select', label: `The row's age plus ${period}` },
    { value: 'same-age', label: "The row's own age" },
  ] as const
  const text = `Taking the column ${quoted(heading)} as the ultimate rates, at what attained age is each?`
  return reading.ask({ key: 'ultimate', text, options }, evident) === 'after-select' ? period : 0
}

/** A select grid's last column is its ultimate rates, perhaps with their attained ages beside them. */
function splitGrid(block: Block, reading: Reading): { select: Keyed[]; ultimate: Keyed[] } {
  const durations = durationColumns(block)
  const after = valueColumns(block).filter((column) => column > Math.max(...durations))
  const ages = after.find((column) => /age|^x ?\+ ?\d+$/i.test(block.headings[column]))
  const rates = after.filter((column) => column !== ages)
  if (rates.length > 1)
    refuse('', 'After its policy years, a select grid may have only ultimate rates and their ages.')
  const column = rates[0] ?? durations[durations.length - 1]
  const select = durations.filter((each) => each !== column)
  if (ages !== undefined) {
    const lines = [...block.body, ...block.footer.filter((line) => isNumber(cellAt(line, ages)))]
    const aged = lines.filter((line) => cellAt(line, column).text)
    const body = block.body.filter((line) => select.some((each) => cellAt(line, each).text))
    return {
      select: pick(rowsByAge({ ...block, body }, reading), select),
      ultimate: pick(keyedRows(aged, ages, 'age'), [column]),
    }
  }
  checkFooter(block, 'age', reading)
  const rows = rowsByAge(block, reading)
  if (block.headings.some((heading) => /\[x[-−]1\]/.test(heading)))
    return { select: byIssueAge(pick(rows, select)), ultimate: pick(rows, [column]) }
  const shift = ultimateShift(block, select, column, reading)
  return { select: pick(rows, select), ultimate: pick(rows, [column], shift) }
}

function readGrid(block: Block, below: Block | undefined, reading: Reading): ImportedTable {
  if (below) checkFooter(below, 'age', reading)
  const { select, ultimate } = below
    ? {
        select: pick(rowsByAge(block, reading), durationColumns(block)),
        ultimate: pick(keyedRows(below.body, below.key ?? 0, 'age'), valueColumns(below)),
      }
    : splitGrid(block, reading)
  if (select.length === 0) refuseAt(block.body[0], 'the grid has no select rates.')
  const firstNeeded = select[0].key + select[0].cells.length
  const rows = withoutBlankEnds(ultimate, (row) => !cellAt(row, 0).text && row.key < firstNeeded)
  const unit = deathRateUnit(firstCells(rows), `${block.headings.join(' ')} ${block.title}`, reading)
  return withSelect(ultimateTable(rows, unit, reading), select, unit)
}

/** Ultimate rates by age, or a select grid, laid out as people lay them out in a spreadsheet. */
export function readPlainMortality(
  lines: readonly Line[],
  fileName: string,
  reading: Reading,
): ImportedTable {
  const blocks = findBlocks(lines, AGE)
  const isGrid = (block: Block): boolean => durationColumns(block).length > 0
  const [first, second] = blocks
  const isPair =
    blocks.length === 2 &&
    isGrid(first) &&
    Math.max(...valueColumns(first)) === Math.max(...durationColumns(first)) &&
    valueColumns(second).length === 1
  const block = isPair ? first : reading.choosePart(blocks, blockLabel)
  checkContent(`${block.title} ${fileName}`, reading)
  if (isGrid(block)) return readGrid(block, isPair ? second : undefined, reading)
  checkFooter(block, 'age', reading)
  return readUltimate(block, reading)
}
