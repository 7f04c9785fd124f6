import { refuse } from '../../engine/refusal'
import type { Block } from './block'
import { amountIn, findYearBlock } from './by-year'
import { type Keyed, keyedRows, valueColumns } from './columns'
import type { Reading } from './reading'
import { cellAt, type Line, quoted, refuseAt } from './sheet'

/** In the order tried: "Extended term pure endowment" and "Paid-up value" must not be taken for later ones. */
const FIELDS = [
  { key: 'pureEndowment', name: 'pure endowment', heading: /endow|^pe$/i },
  { key: 'termDays', name: 'extended term days', heading: /days?\b/i },
  { key: 'termYears', name: 'extended term years', heading: /(term|eti).*(year|yr)|^(years|yrs)\b/i },
  { key: 'paidUp', name: 'paid-up insurance', heading: /paid.?up|\brpu\b/i },
  { key: 'cashValue', name: 'cash value', heading: /cash|surrender value|\b(g?cs?v)\b/i },
] as const

type Field = (typeof FIELDS)[number]

export type FiledRow = { year: number } & Partial<Record<Field['key'], number>>

const NO_FIGURE = /^(|[–—*]+|n\/?a|(fully )?paid.?up|(for )?life)$/i

function findFields(block: Block, reading: Reading): Map<Field, number> {
  const found = new Map<Field, number>()
  for (const column of valueColumns(block)) {
    const heading = block.headings[column]
    const field = FIELDS.find((each) => each.heading.test(heading))
    if (field && found.has(field))
      refuse('', `Two columns are headed as the ${field.name}. Keep one of them.`)
    if (field) found.set(field, column)
    reading.understood.push(
      `The column ${quoted(heading)} ${field ? `is the ${field.name}` : 'was left out'}.`,
    )
  }
  if (found.size === 0 || block.key === undefined)
    refuse(
      '',
      'Head the columns Year, and any of Cash value, Paid-up, Term years, Term days and Pure endowment.',
    )
  return found
}

function readRow(row: Keyed, fields: ReadonlyMap<Field, number>): FiledRow {
  const filed: FiledRow = { year: row.key }
  for (const [{ key, name }, column] of fields) {
    const cell = cellAt(row, column)
    if (NO_FIGURE.test(cell.text)) continue
    const value = amountIn(row, cell, `the ${name} for year ${row.key}`)
    if (value < 0) refuseAt(row, `the ${name} for year ${row.key} must not be negative.`)
    if (key.startsWith('term') && !Number.isInteger(value))
      refuseAt(row, `the ${name} for year ${row.key} must be a whole number.`)
    filed[key] = value
  }
  return filed
}

/** A policy form's table of values. It may skip years, and leave out any column or cell. */
export function readFiled(lines: readonly Line[], reading: Reading): FiledRow[] {
  const block = findYearBlock(lines, reading)
  const fields = findFields(block, reading)
  const rows = keyedRows(block.body, block.key ?? 0, 'year').filter((row) => row.key > 0)
  if (rows.length === 0) refuse('', 'The table has no policy years. Start at year 1.')
  return rows.map((row) => readRow(row, fields))
}
