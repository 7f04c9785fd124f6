import {
  type ByState,
  byState,
  isPossible,
  type Pair,
  ratesFrom,
  reservesByState,
  type State,
  type StateReserves,
  valuesByState,
} from '../../engine/methods/survivorship'
import { type GuaranteedValues, guaranteedValues } from '../../engine/nonforfeiture/guaranteed-values'
import { valuePolicy } from '../../engine/policy'
import type { Mortality } from '../mortality'
import type { Valuation } from '../valuation'

/** One quantity under both of Frasier's methods. */
export interface BothMethods {
  readonly mortality: Mortality
  readonly years: number
  readonly singleScale: readonly number[]
  /** Null past the end of cover, or where the state cannot occur. */
  inState(state: State, year: number): number | null
}

export const pairOf = ({ lives }: Mortality): Pair => [lives[0].rates, lives[1].rates]

function bothMethods(mortality: Mortality, singleScale: readonly number[], values: ByState): BothMethods {
  const years = singleScale.length - 1
  const inState = (state: State, year: number): number | null =>
    year <= years && isPossible(pairOf(mortality), state, year, years) ? values[state][year] : null
  return { mortality, years, singleScale, inState }
}

/** Method I keeps the scale's factors; a scale without factors gives way to the minimum. */
export function formulaValuesByMethod({ nonforfeiture: { mortality, values } }: Valuation): BothMethods {
  const { minimum, factors = minimum.adjustedPremiums, formulaValues } = values
  return bothMethods(mortality, formulaValues, valuesByState(pairOf(mortality), minimum.valued, factors))
}

export function reservesByMethod({
  reserves: { mortality, ordinary, terminal },
}: Valuation): BothMethods & StateReserves {
  const found = reservesByState(pairOf(mortality), ordinary)
  return { ...bothMethods(mortality, terminal, found.reserves), ...found }
}

/** Method I's line of the policy form for a state and year. */
export function guaranteedByState(
  valuation: Valuation,
): (state: State, year: number) => GuaranteedValues | null {
  const { policy, mortality, termMortality, paidUpBasis } = valuation.nonforfeiture
  const { inState } = formulaValuesByMethod(valuation)
  const paidUpCosts = byState(pairOf(mortality), paidUpBasis, (basis) => valuePolicy(policy, basis).benefits)
  return (state, year) => {
    const value = inState(state, year)
    if (value === null) return null
    const termBasis = termMortality && {
      deathRates: ratesFrom(pairOf(termMortality), state, year, policy.years),
      discounting: paidUpBasis.discounting,
    }
    return guaranteedValues(
      { policy, paidUpCosts: paidUpCosts[state], termBasis },
      valuation.study.policyForm,
      year,
      Math.max(0, value),
    )
  }
}
