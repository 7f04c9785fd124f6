import { uniqBy } from 'lodash-es'
import { type Fault, FAULTS, type ProjectedYear } from '../../engine/variable-life/projection'
import { yearList } from '../describe/words'
import type { Exhibit } from '../exhibit'
import { when } from '../parts'

const WORDS: Readonly<Record<Fault, { key: string; statement: string }>> = {
  negativeFace: { key: 'face', statement: 'The face is negative' },
  negativeReserve: { key: 'reserve', statement: 'The reserve is negative' },
  faceBelowReserve: { key: 'face', statement: 'The face is below the reserve' },
}

export function endingSentence(projected: readonly ProjectedYear[], coverYears: number): string[] {
  const { ending } = projected[projected.length - 1].position
  const year = projected.length
  return [
    ...when(
      ending === 'matured' && year < coverYears,
      `The fund reaches the face in year ${year}, and the policy matures.`,
    ),
    ...when(
      ending === 'exhausted',
      `The fund runs out in year ${year}, and the policy ends. That year’s death benefit is what the fund could buy for the whole year.`,
    ),
  ]
}

/** Marks and names each year in which the design is unsound, for a table with a row for each year. */
export function faults(projected: readonly ProjectedYear[]): Required<Pick<Exhibit, 'marks' | 'warnings'>> {
  const found = (Object.keys(FAULTS) as Fault[]).map((fault) => ({
    ...WORDS[fault],
    rows: projected.flatMap((year, row) => when(FAULTS[fault](year), row)),
  }))
  return {
    marks: uniqBy(
      found.flatMap(({ key, statement, rows }) => rows.map((row) => ({ row, key, reason: `${statement}.` }))),
      ({ row, key }) => `${key} ${row}`,
    ),
    warnings: found.flatMap(({ statement, rows }) =>
      when(rows.length, `${statement} in ${yearList(rows.map((row) => row + 1))}.`),
    ),
  }
}
