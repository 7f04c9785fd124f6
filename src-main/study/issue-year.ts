import { ENTERED, type Guarantee, sourceOf, type TableEra } from './compliance/issue-years'
import {
  governingLaw,
  guaranteeOf,
  type Limit,
  nonforfeitureLimit,
  valuationLimit,
} from './compliance/limits'
import { allowedTables } from './compliance/tables'
import type { CheckedStudy } from './schema'

/** What the law sets for the issue year. Whatever is unconfirmed, and not entered, is absent. */
export interface Proposal {
  readonly guarantee: Guarantee
  readonly table?: { readonly family: string; readonly source: string }
  readonly valuation?: Limit
  readonly nonforfeiture?: Limit
  /** By study key, the values that would put it into effect and are not yet there. Null removes the key. */
  readonly changes: Readonly<Record<string, string | number | null>>
}

type Wanted = Readonly<Record<string, string | number | undefined>>

function changesTo(name: string, section: object | undefined, wanted: Wanted): Proposal['changes'] {
  if (!section) return {}
  const current = new Map(Object.entries(section))
  return Object.fromEntries(
    Object.entries(wanted)
      .filter(([key, value]) => current.get(key) !== value)
      .map(([key, value]) => [`${name}.${key}`, value ?? null]),
  )
}

/** A new table takes the extended term mortality that goes with it. */
function cashValueTable({ nonforfeiture }: CheckedStudy, era: TableEra): Wanted {
  const { family: mortality, law, extendedTermMortality, extendedTermMultiple } = era
  const isNew = nonforfeiture?.extendedTerm && nonforfeiture.mortality !== mortality
  return { mortality, law, ...(isNew && { extendedTermMortality, extendedTermMultiple }) }
}

/** In a year with a choice of tables, the study keeps its own, or else its method. */
function proposedTable(study: CheckedStudy): TableEra | undefined {
  const allowed = allowedTables(study)
  const inUse = (study.nonforfeiture ?? study.reserves)?.mortality
  return (
    allowed.find(({ family }) => family === inUse) ??
    allowed.find(({ law }) => law === governingLaw(study)) ??
    allowed[0]
  )
}

export function proposeBasis(study: CheckedStudy): Proposal {
  const era = proposedTable(study)
  const law = era?.law ?? governingLaw(study)
  const valuation = valuationLimit(study, law)
  const nonforfeiture = nonforfeitureLimit(study, law)
  return {
    guarantee: guaranteeOf(study),
    table: era && { family: era.family, source: study.compliance?.table ? ENTERED : sourceOf(era) },
    valuation,
    nonforfeiture,
    changes: {
      ...changesTo('reserves', study.reserves, {
        ...(era && { mortality: era.family }),
        ...(valuation && { interest: valuation.rate }),
      }),
      ...changesTo('nonforfeiture', study.nonforfeiture, {
        ...(era && cashValueTable(study, era)),
        ...(nonforfeiture && { interest: nonforfeiture.rate }),
      }),
    },
  }
}
