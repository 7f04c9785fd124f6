import type { ValuedPolicy } from '../policy'
import { claimFactor, survivalFactor } from '../present-values'
import { tabulate, type Vector } from '../vectors'

/** By policy year: the value at issue of 1 paid on a death in that year. It prices what a minimum benefit adds. */
export function claimValues({ policy, basis }: ValuedPolicy): Vector {
  let alive = 1
  return tabulate(policy.years, (index) => {
    const value = alive * claimFactor(basis, index)
    alive *= survivalFactor(basis, index)
    return value
  })
}

/** A cost at issue, spread evenly over the premiums. */
export const extraPremium = ({ annuity }: ValuedPolicy, cost: number): number => cost / annuity[0]
