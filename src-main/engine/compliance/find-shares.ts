import type { MinimumValues } from '../nonforfeiture/minimum'
import { premiumFactor, survivalFactor } from '../present-values'
import { spread, type Vector } from '../vectors'
import { between, clip, extremes, type Linear, type Point, type Polygon, valueAt } from './polygon'

/**
 * Section 8 for a scale that states no factors: do any lawful ones exist?
 *
 * Let W be the value of the remaining factors. Over a period with one percentage, W at each anniversary is linear in
 * that percentage (x) and in W at the period's end (y), so the limits on W cut out a convex polygon. Working back from
 * the last premium therefore finds every W that lawful periods can reach, without trying each set of break points.
 */

/** After the level period, a percentage lasts at least this many years. */
export const SHORTEST_PERIOD = 5

/** Far above any percentage that a real scale needs; it only closes the polygon. */
const GREATEST_SHARE = 100

interface Range {
  readonly low: number
  readonly high: number
}

/** The values of W that one period can reach at its start, with the corners that reach the two ends. */
interface Reach extends Range {
  readonly end: number
  readonly lowest: Point
  readonly highest: Point
}

interface Search {
  readonly minimum: MinimumValues
  /** By duration: the limits on W. */
  readonly limits: readonly Range[]
  /** One percentage applies from year 3 to this year. */
  readonly levelTo: number
}

/** Whether one percentage may cover the years after anniversary `start`, up to `end`. */
function isLawful({ minimum, levelTo }: Search, start: number, end: number): boolean {
  const lasts = end - start >= SHORTEST_PERIOD
  if (start >= levelTo) return lasts
  if (start > 2) return false
  return (
    end === 2 || end === Math.min(levelTo, minimum.valued.policy.premiumYears) || (end > levelTo && lasts)
  )
}

function merged(ranges: readonly Range[]): Range[] {
  const union: Range[] = []
  for (const { low, high } of ranges.toSorted((first, second) => first.low - second.low)) {
    const last = union.at(-1)
    if (last && low <= last.high) union[union.length - 1] = { low: last.low, high: Math.max(last.high, high) }
    else union.push({ low, high })
  }
  return union
}

/** Adds to `reaches`, by starting anniversary, every lawful period that ends at `end` with W in the range. */
function extendBack(search: Search, end: number, { low, high }: Range, reaches: Reach[][]): void {
  const { valued, adjustedPremiums } = search.minimum
  let polygon: Polygon = [
    { x: 0, y: low },
    { x: GREATEST_SHARE, y: low },
    { x: GREATEST_SHARE, y: high },
    { x: 0, y: high },
  ]
  let value: Linear = { a: 0, b: 1 }
  for (let start = end - 1; start >= 1; start--) {
    const step = survivalFactor(valued.basis, start)
    value = {
      a: adjustedPremiums[start] * premiumFactor(valued.basis, start) + step * value.a,
      b: step * value.b,
    }
    const limit = search.limits[start]
    polygon = clip(clip(polygon, value, limit.low, -1), value, limit.high, 1)
    if (polygon.length === 0) return
    if (!isLawful(search, start, end)) continue
    const { lowest, highest } = extremes(polygon, value)
    reaches[start].push({ end, lowest, highest, low: valueAt(value, lowest), high: valueAt(value, highest) })
  }
}

/** Follows the reaches forward from the first anniversary, taking the longest period at each step. */
function tracedShares(reaches: readonly (readonly Reach[])[], premiumYears: number): number[] {
  const shares: number[] = []
  let value = (reaches[1][0].low + reaches[1][0].high) / 2
  const distance = ({ low, high }: Range): number => Math.max(0, low - value, value - high)
  for (let start = 1; start < premiumYears; start = shares.length) {
    const { low, high, lowest, highest, end } = reaches[start].reduce((best, reach) =>
      distance(reach) < distance(best) ? reach : best,
    )
    const share = high > low ? Math.max(0, Math.min(1, (value - low) / (high - low))) : 0
    const { x, y } = between(lowest, highest, share)
    shares.push(...spread(x, end - shares.length))
    value = y
  }
  return shares
}

/** Lawful shares of the adjusted premium, by premium year, that keep W within its limits; undefined if none do. */
export function findShares(search: Search): Vector | undefined {
  const { premiumYears } = search.minimum.valued.policy
  const reaches = Array.from({ length: premiumYears }, (): Reach[] => [])
  extendBack(search, premiumYears, { low: 0, high: 0 }, reaches)
  for (let end = premiumYears - 1; end > 1; end--)
    for (const range of merged(reaches[end])) extendBack(search, end, range, reaches)
  return reaches[1].length > 0 ? tracedShares(reaches, premiumYears) : undefined
}
