import { isEqual, pick, takeWhile } from 'lodash-es'
import type { Exhibit, Row } from '../../src-main/exhibits/exhibit'
import type { FigureAddress } from '../../src-main/exhibits/explain/explanation'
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

/** Any columns before the year say whose row it is. */
export function figureAt({ id, columns }: Exhibit, row: Row, key: string): FigureAddress {
  const lives = takeWhile(columns, (column) => column.key !== 'year').map((column) => column.key)
  return { exhibit: id, key, year: Number(row.year), ...(lives.length > 0 && { lives: pick(row, lives) }) }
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
        chosen?.key === key && isEqual(chosen, figureAt(exhibit, row, key)) && 'chosen',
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
