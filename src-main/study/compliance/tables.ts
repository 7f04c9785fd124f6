import { ratedRates } from '../../engine/mortality/rating'
import { ratesFromIssue } from '../../engine/mortality/table'
import type { Vector } from '../../engine/vectors'
import { type BundledEntry, bundledEntries, entryTable } from '../../files/bundled-tables'
import type { Mortality } from '../mortality'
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

/** Only women may be set back, and only the tables that allow it may value a woman on male rates. */
function suitsSex({ lives }: BundledEntry, { sex, ageSetback = 0 }: Life, era: TableEra): boolean {
  if (sex === 'male') return lives !== 'female' && ageSetback === 0
  const { femaleSetback = 0, setbackInFemaleTable = 0 } = era
  if (lives === 'female') return ageSetback + setbackInFemaleTable <= femaleSetback
  return ageSetback <= femaleSetback && (lives !== 'male' || femaleSetback > 0)
}

const areSame = (first: Vector, second: Vector = []): boolean =>
  first.length === second.length && first.every((rate, index) => Math.abs(rate - second[index]) < 1e-12)

export interface StandardTable {
  readonly era: TableEra
  /** One for each life. */
  readonly entries: readonly BundledEntry[]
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
  const entryFor = (index: number, era: TableEra): BundledEntry | undefined =>
    bundledEntries().find(
      (entry) =>
        entry.family === era.family &&
        entry.ageBasis === study.ageBasis &&
        suitsClass(entry, study.lives[index], purpose) &&
        suitsSex(entry, study.lives[index], era) &&
        areSame(
          lives[index].tableRates,
          ratesFromIssue(entryTable(entry), lives[index].tableAge, choice.select),
        ),
    )
  for (const era of issueYears().tables.toReversed()) {
    const entries = lives.map((_, index) => entryFor(index, era))
    if (entries.every((entry) => entry !== undefined)) return { era, entries }
  }
  return undefined
}

const DISTINCTIONS = ['lives', 'riskClass', 'ageBasis', 'variant'] as const

/** For each life, by policy year: the heaviest death rates that extended term may assume beside this table. */
export function heaviestTermRates({ lives, choice }: Mortality, { era, entries }: StandardTable): Vector[] {
  const multiple = (choice.mortalityMultiple ?? 1) * (era.extendedTermMultiple ?? 1)
  return lives.map(({ tableAge, tableRates, rating }, index) => {
    const companion = bundledEntries().find(
      (entry) =>
        entry.family === era.extendedTermMortality &&
        DISTINCTIONS.every((key) => entry[key] === entries[index][key]),
    )
    const rates = companion && ratesFromIssue(entryTable(companion), tableAge, false)
    return ratedRates(rates ?? tableRates, multiple, rating)
  })
}
