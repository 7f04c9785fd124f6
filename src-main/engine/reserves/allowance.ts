import { averageBenefit, type ValuedPolicy, wholeLife } from '../policy'
import { claimFactor, premiumFactor } from '../present-values'

/** CRVM's limit: the net premium of 19-pay whole life for the same life one year on (Actuarial Guideline XVI). */
export interface RenewalCap {
  /** The average death benefit of years 2 to 10 (Actuarial Guideline XVII). */
  readonly amount: number
  /** Whole life for that amount with 20 premiums from issue, so 19 from the first anniversary. */
  readonly plan: ValuedPolicy
  readonly premium: number
}

/** The first-year expense allowance of a modified reserve. */
export interface Allowance {
  readonly termCost: number
  /** The level premium, from year 2, that buys the benefits after year 1. */
  readonly renewalPremium: number
  /** CRVM only. */
  readonly cap?: RenewalCap
  /** Its value at issue. */
  readonly amount: number
}

const termCost = ({ basis, policy }: ValuedPolicy): number => claimFactor(basis, 0) * policy.deathBenefits[0]

/** Whatever leaves a zero reserve at the first anniversary; it may be negative. */
export function preliminaryTermAllowance(valued: ValuedPolicy): Allowance {
  const { benefits, annuity, patternValues } = valued
  return {
    termCost: termCost(valued),
    renewalPremium: benefits[1] / annuity[1],
    amount: (benefits[1] / patternValues[1]) * patternValues[0] - benefits[0],
  }
}

export function renewalCap({ basis, policy }: ValuedPolicy): RenewalCap {
  const amount = averageBenefit(policy, 2)
  const plan = wholeLife(basis, amount, 20)
  return { amount, plan, premium: plan.benefits[1] / plan.annuity[1] }
}

/** Standard Valuation Law section 5A; never negative (Actuarial Guideline XXI). `reduction` is section 5B's. */
export function commissionersAllowance(valued: ValuedPolicy, reduction = 0): Allowance {
  const renewalPremium = valued.benefits[1] / valued.annuity[1]
  const cap = renewalCap(valued)
  const cost = termCost(valued)
  const allowed = (Math.min(renewalPremium, cap.premium) - reduction) * premiumFactor(valued.basis, 0)
  return { termCost: cost, renewalPremium, cap, amount: Math.max(0, allowed - cost) }
}
