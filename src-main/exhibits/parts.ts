import type { Cell, Chart, Column, Exhibit, Figure, Row } from './exhibit'
import type { Format } from './format'

/** Pieces that most exhibits share. */

export const PER_THOUSAND = 'per 1,000'

export const YEAR: Column = { key: 'year', heading: 'Policy year', format: 'integer' }
export const AGE: Column = { key: 'age', heading: 'Attained age', format: 'integer' }

export const perThousand = (key: string, heading: string, more: Partial<Column> = {}): Column => ({
  key,
  heading,
  format: 'cents',
  unit: PER_THOUSAND,
  ...more,
})

export const figure = (key: string, label: string, value: number, format: Format = 'premium'): Figure => ({
  key,
  label,
  value,
  format,
})

/** A row for each policy year from 1. */
export const yearRows = (years: number, issueAge: number, cells: (year: number) => Row): Row[] =>
  Array.from({ length: years }, (_, index) => ({
    year: index + 1,
    age: issueAge + index + 1,
    ...cells(index + 1),
  }))

export const numeric = (cell: Cell | undefined): number | null => (typeof cell === 'number' ? cell : null)

/** A line for each of `keys` that the table shows, against its first column. */
export function lineChart(
  title: string,
  yLabel: string,
  { columns, rows }: Pick<Exhibit, 'columns' | 'rows'>,
  keys: readonly string[],
): Chart {
  const drawn = keys.flatMap((key) => columns.filter((column) => column.key === key && !column.hidden))
  return {
    kind: 'line',
    title,
    xLabel: columns[0].heading,
    yLabel,
    x: rows.map((row) => row[columns[0].key] ?? 0),
    series: drawn.map(({ key, heading }) => ({
      label: heading,
      values: rows.map((row) => numeric(row[key])),
    })),
    format: drawn[0]?.format ?? 'cents',
  }
}

/** `items` if the condition holds: for optional columns, figures and notes. */
export const when = <Item>(condition: unknown, ...items: Item[]): Item[] => (condition ? items : [])
