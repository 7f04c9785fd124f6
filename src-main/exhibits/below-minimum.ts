import type { Nonforfeiture } from '../study/nonforfeiture'
import { yearList } from './describe/words'
import type { Exhibit, Row } from './exhibit'
import { when } from './parts'

const NOISE = 1e-7

/** Marks the rows whose value is under the legal minimum, and names every such year, shown or not. */
export function belowMinimum(
  { policy, values }: Nonforfeiture,
  rows: readonly Row[],
  valueIn: (year: number) => number,
): Required<Pick<Exhibit, 'marks' | 'warnings'>> {
  const years = Array.from({ length: policy.years }, (_, index) => index + 1).filter(
    (year) => valueIn(year) < values.minimum.formulaValues[year] - NOISE,
  )
  return {
    marks: rows.flatMap((row, index) =>
      when(years.includes(Number(row.year)), {
        row: index,
        key: 'cashValue',
        reason: 'Below the legal minimum.',
      }),
    ),
    warnings: when(years.length, `Cash values are below the legal minimum in ${yearList(years)}.`),
  }
}
