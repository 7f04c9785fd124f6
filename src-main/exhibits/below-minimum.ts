import type { GuaranteedValues } from '../engine/nonforfeiture/guaranteed-values'
import type { Vector } from '../engine/vectors'
import { yearList } from './describe/words'
import type { Exhibit, Row } from './exhibit'
import { when } from './parts'

const NOISE = 1e-7

/** Before this year no cash is owed, but the value that buys paid-up benefits must still meet the minimum. */
const CASH_OWED_FROM = 3

/** Marks the rows whose value is under `minimum` (by duration), and names every such year, shown or not. */
export function belowMinimum(
  minimum: Vector,
  rows: readonly Row[],
  lineIn: (year: number) => GuaranteedValues | null,
): Required<Pick<Exhibit, 'marks' | 'warnings'>> {
  const years = [...minimum.keys()].slice(1).filter((year) => {
    const line = lineIn(year)
    return line && (year < CASH_OWED_FROM ? line.spent : line.cashValue) < minimum[year] - NOISE
  })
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
