import { UNIT } from '../../engine/policy'
import { amount, choice, flag, list, rate, section, whole, years } from '../fields'

const STATUTORY_FAMILIES = ['1941 CSO', '1958 CSO', '1980 CSO', '2001 CSO', '2017 CSO'] as const

export type StatutoryFamily = (typeof STATUTORY_FAMILIES)[number]

const legalRate = rate(0, 0.15)

const filedRow = section({
  year: years,
  cashValue: amount().optional(),
  paidUp: amount().optional(),
  termYears: whole(0, 200).optional(),
  termDays: whole(0, 366).optional(),
  pureEndowment: amount().optional(),
})

const filedRows = list(filedRow).refine(
  (rows) => new Set(rows.map(({ year }) => year)).size === rows.length,
  {
    error: 'Give each policy year only once.',
  },
)

export const compliance = section({
  /** These four replace what the issue year would give. */
  table: choice(STATUTORY_FAMILIES).optional(),
  maximumValuationRate: legalRate.optional(),
  maximumNonforfeitureRate: legalRate.optional(),
  accumulationTestRate: legalRate.optional(),
  /** Counting guaranteed renewal and conversion. */
  guaranteeYears: years.optional(),
  /** Term only: the cash value basis is there to demonstrate an exemption. */
  withoutValues: flag.optional(),
  holdsDeficiencyReserves: flag.optional(),
  modifiedEndowment: flag.optional(),
  filed: section({ face: amount(1).default(UNIT), rows: filedRows }).optional(),
})
