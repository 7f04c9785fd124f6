import type { Vector } from '../vectors'
import type { Design } from './designs'
import type { Position } from './equilibrium'
import type { TabularYear } from './tabular'

/** How the unamortized expense allowance moves: with the face (equation 47), not at all (B1), or with Z (B3). */
export const CASH_VALUE_METHODS = ['proportional', 'fixed-allowance', 'invested-allowance'] as const
export type CashValueMethod = (typeof CASH_VALUE_METHODS)[number]

/** The fixed plan on its cash value basis, by duration. */
export interface CashBasis {
  readonly method: CashValueMethod
  /** May be negative. */
  readonly formulaValues: Vector
  readonly netLevelReserves: Vector
  readonly paidUpCosts: Vector
}

function followingFace(cash: CashBasis, time: number, face: number, unitValue: number): number {
  const { method, formulaValues, netLevelReserves } = cash
  if (method === 'proportional') return face * formulaValues[time]
  const unamortized = netLevelReserves[time] - formulaValues[time]
  return face * netLevelReserves[time] - unamortized * (method === 'fixed-allowance' ? 1 : unitValue)
}

/** At the end of the year, before the floor at zero and without any side fund. */
export function formulaValue(
  design: Design,
  cash: CashBasis,
  year: TabularYear,
  { face, excess }: Position,
  unitValue: number,
): number {
  const time = year.index + 1
  switch (design.cash) {
    case 'face':
      return followingFace(cash, time, face, unitValue) + excess - (face - 1) * year.closing
    case 'additions':
      return cash.formulaValues[time] + (year.isLast ? excess : (face - 1) * cash.paidUpCosts[time])
    case 'excess':
      return cash.formulaValues[time] + excess
  }
}
