import type { Exhibit } from '../../src-main/exhibits/exhibit'
import { formatCell } from '../../src-main/exhibits/format'
import type { Explaining } from './explaining'
import { shownColumns } from './table-layout'

const LONGEST_UNBROKEN = 24

interface DrawnCell {
  readonly text: string
  readonly classes: string
  readonly reason?: string
  /** Tab reaches the first figure that can be explained; arrow keys reach the others. */
  readonly tabIndex?: number
}

/** Each cell of the rows from `from` and before `to`, ready to draw. */
export function drawnRows(exhibit: Exhibit, explaining: Explaining, from = 0, to?: number): DrawnCell[][] {
  const columns = shownColumns(exhibit)
  const reasons = new Map(exhibit.marks?.map(({ row, key, reason }) => [`${row} ${key}`, reason]))
  const explained = new Set(explaining.keys(exhibit.id))
  const firstExplained = columns.find(({ key }) => explained.has(key))?.key
  const chosen = explaining.figure?.exhibit === exhibit.id ? explaining.figure : null
  return exhibit.rows.slice(from, to).map((row, index) =>
    columns.map(({ key, format }) => {
      const shown = formatCell(row[key], format)
      const reason = reasons.get(`${from + index} ${key}`)
      const classes = [
        format === 'text' && (shown.length > LONGEST_UNBROKEN ? 'text long' : 'text'),
        reason && 'marked',
        explained.has(key) && row[key] !== null && 'explained',
        chosen?.key === key && chosen.year === row.year && 'chosen',
      ]
      return {
        text: exhibit.form?.brackets && typeof row[key] === 'number' && key !== 'year' ? `[${shown}]` : shown,
        classes: classes.filter(Boolean).join(' '),
        reason,
        tabIndex: explained.has(key) ? (index === 0 && key === firstExplained ? 0 : -1) : undefined,
      }
    }),
  )
}
