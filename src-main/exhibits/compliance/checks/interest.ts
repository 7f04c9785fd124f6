import { type Margin, marginIn } from '../../../engine/compliance/margin'
import type { Vector } from '../../../engine/vectors'
import {
  governingLaw,
  guaranteeOf,
  type Limit,
  nonforfeitureCeiling,
  valuationLimit,
} from '../../../study/compliance/limits'
import type { ValuesReview } from '../../../study/compliance/review'
import type { CheckedStudy } from '../../../study/schema'
import { percent } from '../../describe/words'
import {
  type Check,
  ENTER_ISSUE_YEAR,
  type Finding,
  measured,
  notApplicable,
  notChecked,
  offersNoValues,
} from '../finding'
import { NO_RESERVES, reserveBases } from './reserves'

const POINTS = '% points'

const rateMargins = (rates: Vector, years: number, limitIn: (index: number) => number): Margin[] =>
  rates.slice(0, years).map((rate, index) => marginIn(index + 1, 100 * (limitIn(index) - rate)))

function withinLimit(
  study: CheckedStudy,
  kind: 'valuation' | 'nonforfeiture',
  limit: Limit | undefined,
  margins: (rate: number) => Margin[],
): Finding {
  const { issueYear, plan, compliance } = study
  const enter = `Enter the maximum ${kind} rate`
  if (!limit) {
    if (issueYear === undefined) return ENTER_ISSUE_YEAR
    return notChecked(
      `${enter}: none is confirmed for ${issueYear} and a guarantee of ${guaranteeOf(study)} years.`,
    )
  }
  const named = `${percent(limit.rate)} (${limit.source})`
  const assumed = plan.kind === 'term' && !compliance?.guaranteeYears
  const found = measured(margins(limit.rate), {
    pass: `Interest is within ${named}.`,
    fail: (years) =>
      `Interest is above the maximum of ${named} in ${years}.${
        assumed ? ' If the term cannot be renewed or converted, enter its guarantee duration.' : ''
      }`,
  })
  return found.result === 'Fail' && limit.partial
    ? notChecked(
        `${enter}: interest is above ${named}, and whether more is allowed in ${issueYear} is unconfirmed.`,
      )
    : found
}

export const nonforfeitureInterestCheck: Check<ValuesReview> = {
  id: 'nonforfeiture-interest',
  name: 'Cash value interest',
  law: 'SNFL 5c',
  unit: POINTS,
  run: ({ study, minimum: { valued } }) =>
    withinLimit(study, 'nonforfeiture', nonforfeitureCeiling(study, governingLaw(study)), (limit) =>
      rateMargins(valued.basis.discounting.rates, valued.policy.years, () => limit),
    ),
}

export const valuationInterestCheck: Check = {
  id: 'valuation-interest',
  name: 'Reserve interest',
  law: 'SVL 4, 4b',
  unit: POINTS,
  run: ({ study, valuation }) =>
    study.reserves
      ? withinLimit(study, 'valuation', valuationLimit(study, governingLaw(study)), (limit) =>
          reserveBases(valuation).flatMap(({ basis, statedPolicy }) =>
            rateMargins(basis.discounting.rates, statedPolicy.years, () => limit),
          ),
        )
      : NO_RESERVES,
}

export const interestOrderCheck: Check = {
  id: 'reserve-interest-order',
  name: 'Reserve against cash value interest',
  law: 'SVL 6, 7',
  unit: POINTS,
  run: ({ study, valuation, values }) => {
    if (!study.reserves) return NO_RESERVES
    if (offersNoValues(study)) return notApplicable('The policy guarantees no values.')
    if (!values) return notChecked('Add a cash value basis.')
    const { basis, policy } = values.nonforfeiture
    const { rates } = valuation.reserves.basis.discounting
    return measured(
      rateMargins(rates, policy.years, (index) => basis.discounting.rates[index]),
      {
        pass: 'Reserve interest is not above cash value interest.',
        fail: (years) => `Reserve interest is above cash value interest in ${years}.`,
      },
    )
  },
}
