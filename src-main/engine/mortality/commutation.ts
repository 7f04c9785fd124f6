import { type Basis, claimFactor, presentValues, survivalFactor } from '../present-values'
import { spread, type Vector } from '../vectors'

export const RADIX = 1_000_000

export type Commutation = Readonly<Record<'survivors' | 'deaths' | 'D' | 'N' | 'C' | 'M', Vector>>

/** By policy year, from `RADIX` lives at issue. D is discounted to birth at the first year's rate. */
export function commutation(basis: Basis, issueAge: number): Commutation {
  const { deathRates } = basis
  const years = deathRates.length
  const survivors = [RADIX]
  const D = [RADIX * basis.discounting.discount[0] ** issueAge]
  for (let index = 0; index < years - 1; index++) {
    survivors.push(survivors[index] * (1 - deathRates[index]))
    D.push(D[index] * survivalFactor(basis, index))
  }
  const annuity = presentValues(basis, { years, whileAlive: spread(1, years) })
  const insurance = presentValues(basis, { years, onDeath: spread(1, years) })
  return {
    survivors,
    deaths: survivors.map((lives, index) => lives * deathRates[index]),
    D,
    N: D.map((value, index) => value * annuity[index]),
    C: D.map((value, index) => value * claimFactor(basis, index)),
    M: D.map((value, index) => value * insurance[index]),
  }
}
