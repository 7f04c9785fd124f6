import { averageBenefit, netLevelPremium, prospectiveValues, type ValuedPolicy, wholeLife } from '../policy'
import { presentValues } from '../present-values'
import { isLevel, scaled, spread, type Vector } from '../vectors'

export const LAWS = ['1980', '1941'] as const
export type Law = (typeof LAWS)[number]

/** Both laws count a premium toward the allowance only up to this share of the amount. */
export const PREMIUM_CAP = 0.04

interface ExpenseAllowance {
  /** The amount of insurance: the ten-year average (1980) or the equivalent uniform amount (1941). */
  readonly amount: number
  readonly expenseAllowance: number
  /** 1941 law: the adjusted premium of whole life for the same amount. */
  readonly wholeLifePremium?: number
}

export interface MinimumValues extends ExpenseAllowance {
  readonly law: Law
  readonly valued: ValuedPolicy
  /** The adjusted premium as a share of `valued.pattern`. */
  readonly ratio: number
  readonly adjustedPremiums: Vector
  /** By duration; may be negative. */
  readonly formulaValues: Vector
}

/** Standard Nonforfeiture Law section 5c. */
function allowance1980(valued: ValuedPolicy): ExpenseAllowance {
  const amount = averageBenefit(valued.policy, 1)
  return {
    amount,
    expenseAllowance: 0.01 * amount + 1.25 * Math.min(netLevelPremium(valued), PREMIUM_CAP * amount),
  }
}

function equivalentUniformAmount({ policy, basis }: ValuedPolicy): number {
  const { years, deathBenefits } = policy
  const perUnit = presentValues(basis, { years, onDeath: spread(1, years) })[0]
  if (isLevel(deathBenefits) || perUnit === 0) return deathBenefits[0]
  return presentValues(basis, { years, onDeath: deathBenefits })[0] / perUnit
}

/**
 * The first-year P with P·a = benefits + 2% of the amount + 40% of min(P, cap) + 25% of min(P, whole life, cap).
 * The right side is the least of three lines in P, so P is the least of their solutions.
 */
function adjustedPremium1941(valued: ValuedPolicy, amount: number, wholeLifePremium: number): number {
  const annuity = valued.patternValues[0] / valued.pattern[0]
  const cap = PREMIUM_CAP * amount
  const fixed = valued.benefits[0] + 0.02 * amount
  const wholeLifePart = 0.25 * Math.min(wholeLifePremium, cap)
  const solve = (constant: number, slope: number): number =>
    annuity > slope ? constant / (annuity - slope) : Infinity
  return Math.min(
    solve(fixed, 0.65),
    solve(fixed + wholeLifePart, 0.4),
    solve(fixed + wholeLifePart + 0.4 * cap, 0),
  )
}

/** Standard Nonforfeiture Law section 5. */
function allowance1941(valued: ValuedPolicy): ExpenseAllowance {
  const amount = equivalentUniformAmount(valued)
  const wholeLifePremium = adjustedPremium1941(wholeLife(valued.basis, amount), amount, Infinity)
  const counted = Math.min(adjustedPremium1941(valued, amount, wholeLifePremium), PREMIUM_CAP * amount)
  const expenseAllowance = 0.02 * amount + 0.4 * counted + 0.25 * Math.min(counted, wholeLifePremium)
  return { amount, expenseAllowance, wholeLifePremium }
}

export function minimumValues(valued: ValuedPolicy, law: Law): MinimumValues {
  const allowance = law === '1980' ? allowance1980(valued) : allowance1941(valued)
  const ratio = (valued.benefits[0] + allowance.expenseAllowance) / valued.patternValues[0]
  return {
    ...allowance,
    law,
    valued,
    ratio,
    adjustedPremiums: scaled(valued.pattern, ratio),
    formulaValues: prospectiveValues(valued, ratio),
  }
}
