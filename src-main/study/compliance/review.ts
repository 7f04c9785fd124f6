import type { Line } from '../../engine/compliance/printed'
import { type Progression, progression } from '../../engine/compliance/progression'
import { forFace } from '../../engine/nonforfeiture/guaranteed-values'
import { type MinimumValues, minimumValues } from '../../engine/nonforfeiture/minimum'
import { UNIT, valuePolicy } from '../../engine/policy'
import type { Basis } from '../../engine/present-values'
import { refuse } from '../../engine/refusal'
import type { Vector } from '../../engine/vectors'
import { resolveBasis } from '../basis'
import type { Nonforfeiture } from '../nonforfeiture'
import type { CheckedStudy } from '../schema'
import type { Valuation } from '../valuation'
import { type StandardTable, standardTable } from './tables'

export type Filed = NonNullable<NonNullable<CheckedStudy['compliance']>['filed']>

/** A table of values, and what the law measures it against. */
export interface ValuesReview {
  readonly study: CheckedStudy
  readonly nonforfeiture: Nonforfeiture
  /** On the interest that the policy states, counted from issue. */
  readonly minimum: MinimumValues
  readonly termBasis?: Basis
  readonly standard?: StandardTable
  /** The study's own table has every year in order, then each again if a face amount is stated. */
  readonly lines: readonly Line[]
  /** Absent for a single premium. */
  readonly progression?: Progression
}

/** What the checks read. `values` is absent without a cash value basis. */
export interface Review {
  readonly valuation: Valuation
  readonly study: CheckedStudy
  readonly values?: ValuesReview
}

function perThousand(row: Pick<Line, 'year'> & Partial<Line>, face: number): Line {
  const money = (amount: number | null = null): number | null =>
    amount === null ? null : amount * (UNIT / face)
  return {
    year: row.year,
    cashValue: money(row.cashValue),
    paidUp: money(row.paidUp),
    termYears: row.termYears ?? null,
    termDays: row.termDays ?? null,
    pureEndowment: money(row.pureEndowment),
    cent: face === UNIT ? 0 : (0.01 * UNIT) / face,
  }
}

function ownLines({ policyForm }: CheckedStudy, { policy, guaranteed }: Nonforfeiture): Line[] {
  const { face = UNIT } = policyForm
  const printed = Array.from({ length: policy.years }, (_, index) => guaranteed(index + 1))
  return [...new Set([UNIT, face])].flatMap((amount) =>
    printed.map((line, index) =>
      perThousand({ year: index + 1, ...forFace(line, amount, policyForm) }, amount),
    ),
  )
}

function reviewValues(
  { study, nonforfeiture }: Valuation,
  lines: readonly Line[],
  factors?: Vector,
): ValuesReview {
  const { input, policy, mortality, termMortality } = nonforfeiture
  const { basis } = resolveBasis(study, input, 'nonforfeiture')
  const minimum = minimumValues(valuePolicy(policy, basis), input.law)
  return {
    study,
    nonforfeiture,
    minimum,
    termBasis: termMortality && { deathRates: termMortality.deathRates, discounting: basis.discounting },
    standard: standardTable(study, mortality, 'nonforfeiture'),
    lines,
    progression: policy.premiumYears > 1 ? progression(minimum, lines, factors) : undefined,
  }
}

function checkGuarantee(valuation: Valuation): void {
  const { nonforfeiture, reserves, compliance: { guaranteeYears } = {} } = valuation.study
  if (guaranteeYears === undefined || !(nonforfeiture ?? reserves)) return
  const { years } = (nonforfeiture ? valuation.nonforfeiture : valuation.reserves).statedPolicy
  if (guaranteeYears < years)
    refuse(
      'compliance.guaranteeYears',
      `The guarantee lasts at least as long as the cover: enter ${years} or more.`,
    )
}

export function review(valuation: Valuation): Review {
  const { study } = valuation
  checkGuarantee(valuation)
  if (!study.nonforfeiture) return { valuation, study }
  const { nonforfeiture } = valuation
  const values = reviewValues(valuation, ownLines(study, nonforfeiture), nonforfeiture.values.factors)
  return { valuation, study, values }
}

/** A filed table states no factors, so section 8 asks only whether any exist. */
export function reviewFiled(valuation: Valuation, { face, rows }: Filed): ValuesReview {
  const { nonforfeiture, compliance } = valuation.study
  if (!nonforfeiture)
    refuse('compliance.filed', 'A filed table is tested on a cash value basis. Add one, or remove the table.')
  if (compliance?.withoutValues)
    refuse(
      'compliance.withoutValues',
      'A policy without values has no filed table. Turn this off, or remove the table.',
    )
  const { years } = valuation.nonforfeiture.policy
  const late = rows.find(({ year }) => year > years)
  if (late) {
    refuse(
      'compliance.filed.rows',
      `The filed table has year ${late.year}, but the cover lasts ${years} years. Check the plan and the issue age.`,
    )
  }
  const lines = rows.map((row) => perThousand(row, face)).sort((first, second) => first.year - second.year)
  return reviewValues(valuation, lines)
}
