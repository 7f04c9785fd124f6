import { tabulate, type Vector } from '../vectors'

/** The rates searched. */
export const RETURN_RANGE = [-0.5, 10] as const
const TRIALS = 400
const HALVINGS = 50

export type RateOfReturn = number | 'no-investment' | 'out-of-range' | 'several'

const isProfitable = (profits: Vector, rate: number): boolean =>
  profits.reduceRight((later, profit) => (later + profit) / (1 + rate), 0) > 0

function bisect(profits: Vector, low: number, high: number): number {
  const atLow = isProfitable(profits, low)
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (low + high) / 2
    if (isProfitable(profits, middle) === atLow) low = middle
    else high = middle
  }
  return (low + high) / 2
}

/**
 * The highest rate at which yearly profits are worth nothing, or why there is no single one. Small losses in the last
 * years add roots far below zero, which are passed over.
 */
export function rateOfReturn(profits: Vector): RateOfReturn {
  if ((profits.find((profit) => profit !== 0) ?? 0) >= 0) return 'no-investment'
  const [least, most] = RETURN_RANGE
  const rates = tabulate(
    TRIALS + 1,
    (trial) => (1 + least) * ((1 + most) / (1 + least)) ** (trial / TRIALS) - 1,
  )
  const profitable = rates.map((rate) => isProfitable(profits, rate))
  const roots = rates
    .slice(1)
    .flatMap((rate, trial) =>
      profitable[trial] === profitable[trial + 1] ? [] : [bisect(profits, rates[trial], rate)],
    )
  if (profitable[TRIALS] || roots.length === 0) return 'out-of-range'
  return roots.filter((root) => root > 0).length > 1 ? 'several' : roots[roots.length - 1]
}
