import { cutOff, valuePolicy, type ValuedPolicy } from '../policy'
import type { Vector } from '../vectors'
import { commissionersAllowance } from './allowance'
import { type Reserves, reservesWithAllowance } from './reserves'

/** Standard Valuation Law section 5B: a second CRVM reserve, for a first premium above the second. */
export interface ExcessPremium {
  readonly excess: number
  /** The first anniversary at which the cash value or endowment is above the excess. */
  readonly endingYear: number
  /** Of the policy cut off then. */
  readonly reserves: Reserves
}

/** `cashValues` are by duration, and may be empty. */
export function excessPremium(
  { policy, basis }: ValuedPolicy,
  cashValues: Vector,
): ExcessPremium | undefined {
  const { grossPremiums, premiumYears, years, maturityValue } = policy
  if (!grossPremiums || premiumYears === 1) return undefined
  const excess = grossPremiums[0] - grossPremiums[1]
  if (excess <= 0) return undefined
  const available = Array.from({ length: years + 1 }, (_, time) =>
    time === years ? maturityValue : (cashValues[time] ?? 0),
  )
  const endingYear = available.findIndex((value, time) => time > 0 && value > excess)
  if (endingYear < 0) return undefined
  const valued = valuePolicy(cutOff(policy, endingYear, available[endingYear]), basis)
  const allowance = valued.policy.premiumYears > 1 ? commissionersAllowance(valued, 0.15 * excess) : undefined
  return { excess, endingYear, reserves: reservesWithAllowance(valued, 'crvm', allowance) }
}
