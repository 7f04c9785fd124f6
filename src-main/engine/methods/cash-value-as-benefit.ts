import { withCashValueIfGreater } from '../nonforfeiture/cash-value-if-greater'
import { type Policy, valuePolicy } from '../policy'
import type { Basis } from '../present-values'
import { type Reserves, reserves } from '../reserves/reserves'
import type { Vector } from '../vectors'

/** Baillie, "Cash Value as Death Benefit" (TSA 15, 1963). Equation numbers are his. */

export interface ReserveAndCashValue {
  readonly reserves: Reserves
  /** By duration. */
  readonly cashValues: Vector
}

/** His a: the last anniversary at which the cash value is below the stated benefit. */
export const crossoverYear = ({ deathBenefits }: Policy, cashValues: Vector): number =>
  deathBenefits.findLastIndex((benefit, index) => cashValues[index + 1] < benefit - 1e-9) + 1

/** Net level reserves where each year's cash value is a share of the reserve, and the benefit if greater. */
function cashValueAsShare(
  stated: Policy,
  basis: Basis,
  share: (time: number) => number,
): ReserveAndCashValue {
  const maturityValue = stated.maturityValue / share(stated.years)
  return withCashValueIfGreater({ ...stated, maturityValue }, (policy) => {
    const found = reserves(valuePolicy(policy, basis), 'net-level')
    return {
      reserves: found,
      cashValues: found.terminal.map((reserve, time) => (time === 0 ? 0 : reserve * share(time))),
    }
  })
}

/** The customary shortcut: after the crossover the cash value is the reserve. */
export const shortcut = (stated: Policy, basis: Basis): ReserveAndCashValue =>
  cashValueAsShare(stated, basis, () => 1)

/**
 * Equation 10: a surrender charge of k/q of the reserve makes it grow at interest alone. The maturity value is
 * the cash value, so the reserve at maturity is above it by that year's charge.
 */
export const interestOnlyScale = (stated: Policy, basis: Basis, k: number): ReserveAndCashValue =>
  cashValueAsShare(stated, basis, (time) => (k === 0 ? 1 : Math.max(0, 1 - k / basis.deathRates[time - 1])))

export const growthRate = (interest: number, k: number): number => (1 + interest) / (1 - k) - 1

const SCAN_STEPS = 40
const HALVINGS = 40

/** The k, below `limit`, at which `complies` first fails; undefined if it fails at zero. */
export function largestK(limit: number, complies: (k: number) => boolean): number | undefined {
  if (!complies(0)) return undefined
  let step = 1
  while (step < SCAN_STEPS && complies((limit * step) / SCAN_STEPS)) step++
  let [passes, fails] = [(limit * (step - 1)) / SCAN_STEPS, (limit * step) / SCAN_STEPS]
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (passes + fails) / 2
    if (complies(middle)) passes = middle
    else fails = middle
  }
  return passes
}
