import { type ByYear, spread, type Vector } from './vectors'

export const TIMINGS = ['curtate', 'semicontinuous', 'continuous'] as const
export type Timing = (typeof TIMINGS)[number]

/** No table runs longer than this. */
export const MAX_YEARS = 200

/** Values at the start of each policy year. They depend on interest and timing alone, so issue ages share them. */
export interface Discounting {
  readonly timing: Timing
  readonly rates: Vector
  /** Of 1 paid at the year's end. */
  readonly discount: Vector
  /** Of 1 paid on a death in the year: v, or v·i/δ with deaths uniform over the year. */
  readonly claim: Vector
  /** Of a year's premium of 1, if the life survives the year. */
  readonly premium: Vector
  /** The part of that premium which a death in the year leaves unpaid. */
  readonly premiumLost: Vector
}

/** ∫ v^s ds over one year, which equals v·i/δ. */
function continuousAnnuity(rate: number): number {
  const force = Math.log1p(rate)
  return force === 0 ? 1 : -Math.expm1(-force) / force
}

/** ∫ s·v^s ds over one year. Near 0% the closed form cancels, so its series takes over. */
function increasingAnnuity(rate: number): number {
  const force = Math.log1p(rate)
  if (Math.abs(force) < 1e-3) return 1 / 2 - force / 3 + force ** 2 / 8 - force ** 3 / 30
  return (continuousAnnuity(rate) - 1 / (1 + rate)) / force
}

export function discounting(interest: ByYear, timing: Timing): Discounting {
  const rates = spread(interest, MAX_YEARS)
  const discount = rates.map((rate) => 1 / (1 + rate))
  const claim = timing === 'curtate' ? discount : rates.map(continuousAnnuity)
  const continuous = timing === 'continuous'
  return {
    timing,
    rates,
    discount,
    claim,
    premium: continuous ? claim : spread(1, MAX_YEARS),
    premiumLost: continuous ? rates.map(increasingAnnuity) : spread(0, MAX_YEARS),
  }
}
