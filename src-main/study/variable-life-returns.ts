import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { mersenne } from 'pure-rand/generator/mersenne'
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus'
import { refuse } from '../engine/refusal'
import { type Market, type ReturnPath, returnPath } from '../engine/variable-life/markets'
import { spread, tabulate, type Vector } from '../engine/vectors'
import type { SimulationInput, VariableLifeInput } from './sections/variable-life'

const KEY = 'variableLife.simulation'

export function resolveMarket(input: SimulationInput): Market {
  const { model, cycleAmplitude = 0.1, cycleYears = 4 } = input
  for (const key of ['cycleAmplitude', 'cycleYears'] as const) {
    if (model === 'lognormal' && input[key] !== undefined)
      refuse(`${KEY}.${key}`, 'Lognormal returns have no cycle. Remove this, or choose the market cycle.')
  }
  return {
    model,
    volatility: input.volatility ?? (model === 'lognormal' ? 0.15 : 0.05),
    cycleAmplitude,
    cycleYears,
  }
}

/** Each path has a generator of its own, so it is the same whatever the plan's length and the number of paths. */
export function returnPaths(input: SimulationInput, count: number): ReturnPath[] {
  const market = resolveMarket(input)
  const seeds = mersenne(input.seed)
  return Array.from({ length: count }, () => {
    const generator = xoroshiro128plusFromState(tabulate(4, () => seeds.next() | 0))
    return returnPath(market, () => uniformFloat64(generator))
  })
}

/** By policy year: as entered, or those of one simulated path about them. */
export function resolveReturns({ returns, simulation }: VariableLifeInput, years: number): Vector {
  const entered = spread(returns, years)
  if (simulation?.usePath === undefined) return entered
  const { usePath, paths } = simulation
  if (usePath > paths) refuse(`${KEY}.usePath`, `Enter a path from 1 to ${paths}.`)
  const path = returnPaths(simulation, usePath)[usePath - 1]
  return entered.map((trend) => path(trend))
}
