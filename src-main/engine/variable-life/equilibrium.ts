import type { TabularYear } from './tabular'

/**
 * The equation of equilibrium of Fraser, Miller and Sternhell's review (TSA 21, 1969), less the fixed plan's own:
 *
 *     (excess before + invested) · Z − invested = (face − 1) · cover + survival · excess
 *
 * `invested` is the part of the fixed plan's initial reserve that is in the separate account. The left side is the
 * surplus; a design says how the right side shares it between those who die and those who survive.
 */

/** Amounts smaller than this, per 1,000, are arithmetic noise. */
export const NOISE = 1e-7

/** A policy at the end of a year. Amounts are per 1,000 of initial face. */
export interface Position {
  /** As a multiple of the initial face. */
  readonly face: number
  /** The reserve above the fixed plan's, apart from any side fund. */
  readonly excess: number
  /** For a death in the year, where that is not the face times the scheduled benefit. */
  readonly deathBenefit?: number
  /** The year's premium as a multiple of the fixed plan's, where that is not 1. */
  readonly premiumFactor?: number
  /** Earnings that have not reached the face. */
  readonly sideFund?: number
  /** The part of those that must still wait after next year. */
  readonly waiting?: number
  readonly ending?: 'matured' | 'exhausted'
}

export const AT_ISSUE: Position = { face: 1, excess: 0 }

/** The two prices at which a surplus is spent: of adding the initial face once more to each side. */
export interface Prices {
  /** The cost of its death benefit for the year. */
  readonly cover: number
  /** Its reserve at the year's end: Nagler's R. */
  readonly reserve: number
}

export const surplus = (excess: number, invested: number, z: number): number =>
  (excess + invested) * z - invested

export const priceOfFace = (year: TabularYear, { cover, reserve }: Prices): number =>
  cover + year.survival * reserve

/** The equation solved for the face. */
export function faceBalances(year: TabularYear, gain: number, prices: Prices): Position {
  const added = gain / priceOfFace(year, prices)
  return { face: 1 + added, excess: added * prices.reserve }
}

/** The equation solved for the reserve. Where nobody survives, what is left over is stated per policy. */
export function reserveBalances(year: TabularYear, gain: number, cover: number, face: number): Position {
  const left = gain - (face - 1) * cover
  const excess = year.survival > 0 ? left / year.survival : (face - 1) * year.closing + left / year.discount
  return { face, excess }
}

/** The equation solved for the Z that keeps the face as it was. Absent where no return decides it. */
export function levelZ(
  year: TabularYear,
  before: Position,
  invested: number,
  prices: Prices,
): number | undefined {
  const account = before.excess + invested
  const needed = (before.face - 1) * priceOfFace(year, prices) + invested
  return account > NOISE && needed > 0 ? needed / account : undefined
}

export const coverCost = ({ claim, benefit }: TabularYear): number => claim * benefit

/** More of the policy itself. The refund of a continuous premium varies with the face (equation 33). */
export const asPolicy = (year: TabularYear): Prices => ({
  cover: coverCost(year) + year.refund,
  reserve: year.closing,
})

export const asPaidUp = (year: TabularYear): Prices => ({
  cover: coverCost(year),
  reserve: year.closingPaidUp,
})

export const asDeposit = (year: TabularYear): Prices => ({ cover: coverCost(year), reserve: year.benefit })

export const asTerm = (year: TabularYear): Prices => ({ cover: coverCost(year), reserve: 0 })
