import { prospectiveValues, type ValuedPolicy } from '../policy'
import { premiumFactor } from '../present-values'
import { flooredAtZero, scaled, type Vector } from '../vectors'
import { type Allowance, commissionersAllowance, preliminaryTermAllowance } from './allowance'

export const RESERVE_METHODS = ['net-level', 'fpt', 'crvm'] as const
export type ReserveMethod = (typeof RESERVE_METHODS)[number]

export interface Reserves {
  readonly method: ReserveMethod
  readonly valued: ValuedPolicy
  /** Absent for net level reserves and for a single premium. */
  readonly allowance?: Allowance
  /** The net premium as a share of `valued.pattern`. */
  readonly ratio: number
  /** By policy year; the first is net of the allowance. */
  readonly netPremiums: Vector
  /** By duration, starting from zero. CRVM's are floored at zero. */
  readonly terminal: Vector
}

export function reservesWithAllowance(
  valued: ValuedPolicy,
  method: ReserveMethod,
  allowance?: Allowance,
): Reserves {
  const amount = allowance?.amount ?? 0
  const ratio = (valued.benefits[0] + amount) / valued.patternValues[0]
  const netPremiums = scaled(valued.pattern, ratio)
  netPremiums[0] -= amount / premiumFactor(valued.basis, 0)
  const values = prospectiveValues(valued, ratio)
  values[0] = 0
  return {
    method,
    valued,
    allowance,
    ratio,
    netPremiums,
    terminal: method === 'crvm' ? flooredAtZero(values) : values,
  }
}

export function reserves(valued: ValuedPolicy, method: ReserveMethod): Reserves {
  if (method === 'net-level' || valued.policy.premiumYears === 1) return reservesWithAllowance(valued, method)
  const allowance = method === 'fpt' ? preliminaryTermAllowance(valued) : commissionersAllowance(valued)
  return reservesWithAllowance(valued, method, allowance)
}

/** For policy year `year`, with annual premiums, at a statement date halfway through it. */
export const meanReserve = ({ terminal, netPremiums }: Reserves, year: number): number =>
  (terminal[year - 1] + netPremiums[year - 1] + terminal[year]) / 2
