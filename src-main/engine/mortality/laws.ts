import { tabulate } from '../vectors'
import type { Makeham, MortalityTable } from './table'

/** For `years` after selection the force is multiplied by `factor` to the power of the time left. */
interface Selection {
  readonly factor: number
  readonly years: number
}

const NO_SELECTION: Selection = { factor: 1, years: 0 }

/** ∫ base^s ds from `from` to `from` + 1. */
const integralOfPower = (base: number, from: number): number =>
  base === 1 ? 1 : (base ** from * (base - 1)) / Math.log(base)

function deathRate({ a, b, c }: Makeham, issueAge: number, duration: number, selection: Selection): number {
  const growth = 1 / selection.factor
  const integral =
    a * integralOfPower(growth, duration) + b * c ** issueAge * integralOfPower(growth * c, duration)
  return -Math.expm1(-(selection.factor ** selection.years) * integral)
}

/** The law's exact one-year rates, with a rate of 1 at `lastAge`. */
export function makehamTable(
  name: string,
  law: Makeham,
  [firstAge, lastAge]: readonly [number, number] = [0, 130],
  selection = NO_SELECTION,
): MortalityTable {
  const ages = lastAge - firstAge + 1
  const selectRow = (issueAge: number): number[] =>
    tabulate(selection.years, (duration) => deathRate(law, issueAge, duration, selection))
  return {
    name,
    firstAge,
    rates: tabulate(ages, (index) =>
      index === ages - 1 ? 1 : deathRate(law, firstAge + index, 0, NO_SELECTION),
    ),
    select:
      selection.years > 0
        ? {
            firstAge,
            rates: Array.from({ length: ages - selection.years }, (_, index) => selectRow(firstAge + index)),
          }
        : undefined,
    force: (issueAge, duration, select) =>
      (law.a + law.b * law.c ** (issueAge + duration)) *
      (select ? selection.factor ** Math.max(0, selection.years - duration) : 1),
  }
}

export const TEXTBOOK_TABLES = {
  'Illustrative Life Table': makehamTable(
    'Illustrative Life Table',
    { a: 0.0007, b: 0.00005, c: 10 ** 0.04 },
    [13, 140],
  ),
  'Standard Ultimate Life Table': makehamTable(
    'Standard Ultimate Life Table',
    { a: 0.00022, b: 2.7e-6, c: 1.124 },
    [0, 130],
    { factor: 0.9, years: 2 },
  ),
} as const
