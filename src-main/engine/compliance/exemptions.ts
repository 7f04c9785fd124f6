import { type MinimumValues, minimumValues } from '../nonforfeiture/minimum'
import { type Policy, valuePolicy } from '../policy'
import { isLevel, spread, tabulate } from '../vectors'
import { type Margin, marginIn } from './margin'
import { minimumIn } from './printed'

/** Standard Nonforfeiture Law section 9. `age` is the issue age of the oldest life. */

const SMALL_VALUE = 0.025

/** At most 20 years, expiring before age 71. */
const longestExemptTerm = (age: number): number => Math.min(20, 70 - age)

export const isExemptLevelTerm = (policy: Policy, age: number): boolean =>
  isLevel(policy.deathBenefits) &&
  policy.premiumYears === policy.years &&
  isLevel(policy.grossPremiums ?? []) &&
  policy.years <= longestExemptTerm(age)

export interface DecreasingTerm {
  /** The longest exempt level term for the same first amount. */
  readonly years: number
  readonly adjustedPremium: number
  /** Its adjusted premium less the policy's, by premium year. Exemption needs every one above zero. */
  readonly margins: readonly Margin[]
}

/** Undefined unless the amount decreases and the life is young enough for an exempt level term. */
export function decreasingTerm(minimum: MinimumValues, age: number): DecreasingTerm | undefined {
  const { policy, basis } = minimum.valued
  const amounts = policy.deathBenefits
  const years = Math.min(longestExemptTerm(age), basis.deathRates.length)
  const rises = amounts.some((amount, index) => index > 0 && amount > amounts[index - 1])
  if (rises || isLevel(amounts) || years < 1) return undefined
  const level = { years, premiumYears: years, deathBenefits: spread(amounts[0], years), maturityValue: 0 }
  const [adjustedPremium] = minimumValues(valuePolicy(level, basis), minimum.law).adjustedPremiums
  const margins = minimum.adjustedPremiums
    .slice(0, policy.premiumYears)
    .map((premium, index) => marginIn(index + 1, adjustedPremium - premium))
  return { years, adjustedPremium, margins }
}

/** By policy year: 2.5% of its amount of insurance. */
export const smallValueLimits = ({ deathBenefits, years }: Policy): number[] =>
  tabulate(years, (index) => SMALL_VALUE * deathBenefits[index])

/** The limit, less the minimum value at the start of each policy year. */
export const smallValueMargins = (minimum: MinimumValues): Margin[] =>
  smallValueLimits(minimum.valued.policy).map((limit, index) =>
    marginIn(index + 1, limit - minimumIn(minimum, index)),
  )
