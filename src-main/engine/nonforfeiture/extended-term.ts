import type { Policy } from '../policy'
import { type Basis, claimFactor, survivalFactor } from '../present-values'

export const DAYS_IN_YEAR = 365

/** Unrounded. Costs are at the date of default. */
export interface ExtendedTerm {
  readonly wholeYears: number
  /** Of term insurance for the whole years. */
  readonly cost: number
  /** Of one year more. Absent when the term runs to the end of cover. */
  readonly nextCost?: number
  readonly days: number
  /** Of 1 paid to a survivor of the whole years. */
  readonly endowmentFactor: number
  /** Bought with what is left when the term runs to the end of cover; at most the maturity value. */
  readonly pureEndowment: number
}

/** What `value` buys at anniversary `time`, for the policy's own death benefits. One running sum finds the period. */
export function extendedTerm(policy: Policy, basis: Basis, time: number, value: number): ExtendedTerm {
  let cost = 0
  let endowmentFactor = 1
  for (let index = time; index < policy.years; index++) {
    const nextCost = cost + endowmentFactor * claimFactor(basis, index) * policy.deathBenefits[index]
    if (nextCost > value || value === 0) {
      const days = value === 0 ? 0 : (DAYS_IN_YEAR * (value - cost)) / (nextCost - cost)
      return { wholeYears: index - time, cost, nextCost, days, endowmentFactor, pureEndowment: 0 }
    }
    cost = nextCost
    endowmentFactor *= survivalFactor(basis, index)
  }
  const pureEndowment =
    endowmentFactor > 0 ? Math.min(policy.maturityValue, (value - cost) / endowmentFactor) : 0
  return { wholeYears: policy.years - time, cost, days: 0, endowmentFactor, pureEndowment }
}
