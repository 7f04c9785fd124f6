import type { Discounting } from './interest'
import type { Vector } from './vectors'

export interface Basis {
  /** By policy year, from issue to the table's end, which may be after the end of cover. */
  readonly deathRates: Vector
  readonly discounting: Discounting
}

export interface Payments {
  readonly years: number
  /** By policy year, at the basis's timing of claims. */
  readonly onDeath?: Vector
  /** By policy year, while the life survives, at the basis's timing of premiums. */
  readonly whileAlive?: Vector
  /** To a survivor of the last year. */
  readonly atEnd?: number
}

/** The value at the start of a year (by index) of 1 paid on death in it. */
export const claimFactor = ({ deathRates, discounting }: Basis, index: number): number =>
  deathRates[index] * discounting.claim[index]

/** The value at the start of a year (by index) of its premium of 1. */
export const premiumFactor = ({ deathRates, discounting }: Basis, index: number): number =>
  discounting.premium[index] - deathRates[index] * discounting.premiumLost[index]

/** The value at the start of a year (by index) of 1 paid to a survivor at its end. */
export const survivalFactor = ({ deathRates, discounting }: Basis, index: number): number =>
  (1 - deathRates[index]) * discounting.discount[index]

/** The one backward recursion: the value of all later payments, at each anniversary, to a life then alive. */
export function presentValues(basis: Basis, { years, onDeath, whileAlive, atEnd = 0 }: Payments): number[] {
  const values = new Array<number>(years + 1)
  let value = atEnd
  values[years] = value
  for (let index = years - 1; index >= 0; index--) {
    let paid = 0
    if (onDeath) paid += claimFactor(basis, index) * onDeath[index]
    if (whileAlive) paid += premiumFactor(basis, index) * whileAlive[index]
    value = paid + survivalFactor(basis, index) * value
    values[index] = value
  }
  return values
}
