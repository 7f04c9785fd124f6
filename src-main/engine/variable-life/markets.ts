export const MARKET_MODELS = ['lognormal', 'market-cycle'] as const

export interface Market {
  readonly model: (typeof MARKET_MODELS)[number]
  /** The standard deviation of the logarithm: of a year's growth, or of the cycle model's random factor. */
  readonly volatility: number
  /** How far the cycle factor swings on each side of 1. */
  readonly cycleAmplitude: number
  /** The average length of a cycle. */
  readonly cycleYears: number
}

/** A number from 0 up to 1. */
export type Uniform = () => number

/** One path's returns: each call takes the next year's trend and gives that year's return. */
export type ReturnPath = (trend: number) => number

/** Lognormal factors with a mean of 1. Box and Muller's transform gives two at a time. */
function randomFactors({ volatility }: Market, uniform: Uniform): () => number {
  let spare = NaN
  return () => {
    let normal = spare
    spare = NaN
    if (Number.isNaN(normal)) {
      const radius = Math.sqrt(-2 * Math.log(1 - uniform()))
      const angle = 2 * Math.PI * uniform()
      normal = radius * Math.cos(angle)
      spare = radius * Math.sin(angle)
    }
    return Math.exp(volatility * normal - (volatility * volatility) / 2)
  }
}

function lognormalPath(market: Market, uniform: Uniform): ReturnPath {
  const randomFactor = randomFactors(market, uniform)
  return (trend) => (1 + trend) * randomFactor() - 1
}

/**
 * The paper's price level: a trend, times a cycle, times a random factor, the last two averaging 1. It prints no
 * formulas. Here the cycle is a sine wave from a random phase, which each year runs at 50% to 150% of its mean speed.
 */
function cyclePath(market: Market, uniform: Uniform): ReturnPath {
  const randomFactor = randomFactors(market, uniform)
  let phase = uniform()
  const level = (): number => (1 + market.cycleAmplitude * Math.sin(2 * Math.PI * phase)) * randomFactor()
  let last = level()
  return (trend) => {
    const opening = last
    phase += (0.5 + uniform()) / market.cycleYears
    last = level()
    return ((1 + trend) * last) / opening - 1
  }
}

export const returnPath = (market: Market, uniform: Uniform): ReturnPath =>
  (market.model === 'market-cycle' ? cyclePath : lognormalPath)(market, uniform)
