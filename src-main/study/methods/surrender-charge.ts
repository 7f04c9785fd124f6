import {
  interestOnlyScale,
  largestK,
  type ReserveAndCashValue,
} from '../../engine/methods/cash-value-as-benefit'
import { minimumValues } from '../../engine/nonforfeiture/minimum'
import { valuePolicy } from '../../engine/policy'
import { refuse } from '../../engine/refusal'
import type { Vector } from '../../engine/vectors'
import type { Valuation } from '../valuation'

export interface InterestOnlyScale extends ReserveAndCashValue {
  readonly k: number
  /** By duration: the legal minimum for the benefits that this scale pays. */
  readonly minimum: Vector
  /** The years in which this scale's cash value, or the minimum, is the death benefit. */
  readonly governedYears: readonly number[]
  readonly failingYears: readonly number[]
}

function scaleAt({ reserves, nonforfeiture }: Valuation, k: number): InterestOnlyScale {
  const { statedPolicy, basis } = reserves
  const scale = interestOnlyScale(statedPolicy, basis, k)
  const paid = { ...statedPolicy, deathBenefits: scale.reserves.valued.policy.deathBenefits }
  const minimum = minimumValues(valuePolicy(paid, nonforfeiture.basis), nonforfeiture.input.law).formulaValues
  const governedYears = statedPolicy.deathBenefits.flatMap((benefit, index) =>
    Math.max(scale.cashValues[index + 1], minimum[index + 1]) >= benefit - 1e-9 ? [index + 1] : [],
  )
  return {
    ...scale,
    k,
    minimum,
    governedYears,
    failingYears: governedYears.filter((year) => scale.cashValues[year] < minimum[year] - 1e-7),
  }
}

/** Baillie's surrender charge at the study's k, and the largest k that the law allows, if any. */
export function surrenderCharge(valuation: Valuation): { scale: InterestOnlyScale; largest?: number } {
  const { statedPolicy, basis, input } = valuation.reserves
  if (input.timing !== 'curtate')
    refuse(
      'reserves.timing',
      'Baillie’s surrender charge is defined on curtate functions. Choose those, or turn it off.',
    )
  const { k } = valuation.study.surrenderCharge ?? {}
  const lastRate = basis.deathRates[statedPolicy.years - 1]
  if (k && k >= lastRate)
    refuse('surrenderCharge.k', `Enter a k below the last year’s death rate, ${lastRate.toPrecision(4)}.`)
  const neutral = scaleAt(valuation, 0)
  if (!neutral.governedYears.some((year) => year < statedPolicy.years)) {
    refuse(
      'surrenderCharge',
      'The cash value never passes the stated benefit before maturity, so there is no such charge. Raise the maturity value, or turn it off.',
    )
  }
  const limit = Math.min(...neutral.governedYears.map((year) => basis.deathRates[year - 1]))
  const largest = largestK(limit, (trial) => scaleAt(valuation, trial).failingYears.length === 0)
  return { scale: scaleAt(valuation, k ?? largest ?? 0), largest }
}
