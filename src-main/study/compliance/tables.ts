import { range } from 'lodash-es'
import { ratesFromIssue } from '../../engine/mortality/table'
import type { Vector } from '../../engine/vectors'
import { type BundledEntry, bundledEntries, entryTable } from '../../files/bundled-tables'
import { type Mortality, resolveMortality } from '../mortality'
import type { Nonforfeiture } from '../nonforfeiture'
import type { CheckedStudy, Life } from '../schema'
import { inForce, issueYears, type TableEra } from './issue-years'

export type Purpose = 'nonforfeiture' | 'reserves'

/** The table entered, or else those of the issue year, oldest first. */
export function allowedTables({ compliance, issueYear }: CheckedStudy): TableEra[] {
  const { tables } = issueYears()
  return compliance?.table
    ? tables.filter(({ family }) => family === compliance.table)
    : inForce(tables, issueYear)
}

/** The preferred class tables are approved for reserves only. */
const suitsClass = ({ riskClass }: BundledEntry, life: Life, purpose: Purpose): boolean =>
  riskClass === 'composite' ||
  riskClass === life.riskClass.split('-').at(-1) ||
  (purpose === 'reserves' && riskClass === life.riskClass)

/** The setbacks at which the life may enter this table; none, if it is for the other sex. */
function setbacks({ lives }: BundledEntry, { sex }: Life, { femaleSetback }: TableEra): number[] {
  if (sex === 'female' && femaleSetback && lives !== 'female') return range(femaleSetback + 1)
  return lives === (sex === 'male' ? 'female' : 'male') ? [] : [0]
}

const areSame = (first: Vector, second: Vector = []): boolean =>
  first.length === second.length && first.every((rate, index) => Math.abs(rate - second[index]) < 1e-12)

export interface StandardTable {
  readonly era: TableEra
  /** It is a unisex blend. */
  readonly blended: boolean
}

/**
 * The statutory table whose rates, for these lives' sexes, classes and ages, are the ones in use before any multiple
 * or rating. Rates are compared, not names, so an imported copy counts and the other sex's table does not.
 */
export function standardTable(
  study: CheckedStudy,
  { lives, choice }: Mortality,
  purpose: Purpose,
): StandardTable | undefined {
  const entryFor = (life: Life, rates: Vector, era: TableEra): BundledEntry | undefined =>
    bundledEntries().find(
      (entry) =>
        entry.family === era.family &&
        entry.ageBasis === study.ageBasis &&
        suitsClass(entry, life, purpose) &&
        setbacks(entry, life, era).some((setback) =>
          areSame(
            rates,
            ratesFromIssue(entryTable(entry), study.jointEqualAge ?? life.issueAge - setback, choice.select),
          ),
        ),
    )
  for (const era of issueYears().tables.toReversed()) {
    const entries = study.lives.map((life, index) => entryFor(life, lives[index].tableRates, era))
    if (entries.every(Boolean))
      return { era, blended: entries.some((entry) => typeof entry?.lives === 'number') }
  }
  return undefined
}

/** For each life, by policy year: the heaviest death rates that extended term may assume beside this table. */
export function heaviestTermRates(
  study: CheckedStudy,
  { input, mortality }: Nonforfeiture,
  era: TableEra,
): Vector[] {
  const { extendedTermMortality, extendedTermMultiple = 1 } = era
  const choice = {
    ...input,
    mortality: extendedTermMortality ?? input.mortality,
    select: input.select && !extendedTermMortality,
    mortalityMultiple: (input.mortalityMultiple ?? 1) * extendedTermMultiple,
  }
  const heaviest = resolveMortality(study, choice, {
    section: 'nonforfeiture',
    table: 'extendedTermMortality',
  })
  return mortality.lives.map(({ rates }, life) =>
    rates.map((rate, index) => Math.max(rate, heaviest.lives[life].rates[index] ?? 1)),
  )
}
