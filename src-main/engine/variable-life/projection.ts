import { UNIT } from '../policy'
import type { Vector } from '../vectors'
import { type CashBasis, formulaValue } from './cash-values'
import type { Design } from './designs'
import { AT_ISSUE, NOISE, type Position } from './equilibrium'
import type { Terms } from './steps'
import { returnAt, type TabularYear, zFactor } from './tabular'

export interface Contract {
  readonly design: Design
  readonly terms: Terms
  readonly years: readonly TabularYear[]
  /** The fixed plan's, by duration. They are the tabular values too, except in Turner's design. */
  readonly reserves: Vector
  readonly cash?: CashBasis
  /** The part of the policy that stays an ordinary fixed one (section VI). */
  readonly fixedShare: number
  /** Per 1,000 of the fixed plan's death benefit. */
  readonly minimumDeathBenefit?: number
}

/** One policy year of the whole policy, per 1,000 of initial face. Values are at its end. */
export interface ProjectedYear {
  readonly tabular: TabularYear
  readonly rate: number
  readonly z: number
  /** The product of the Z factors so far. */
  readonly unitValue: number
  /** Of the variable part alone. */
  readonly before: Position
  readonly position: Position
  readonly premiumFactor: number
  readonly face: number
  /** Without the guarantee. */
  readonly deathBenefit: number
  /** What the guarantee adds to it. */
  readonly shortfall: number
  /** With any side fund. */
  readonly reserve: number
  readonly sideFund: number
  /** Zero without a cash value basis. */
  readonly cashValue: number
}

const blend = ({ fixedShare }: Contract, fixed: number, variable: number): number =>
  fixedShare * fixed + (1 - fixedShare) * variable

function cashValue(
  contract: Contract,
  year: TabularYear,
  position: Position,
  unitValue: number,
  payable: number,
): number {
  const { design, cash } = contract
  if (!cash) return 0
  if (position.ending) return year.closing + position.excess
  // A negative face times a negative formula value is no asset.
  const formula =
    design.proportional && position.face < 0 ? 0 : formulaValue(design, cash, year, position, unitValue)
  return blend(contract, Math.max(0, cash.formulaValues[year.index + 1]), Math.max(0, formula) + payable)
}

/** The year after `last`, or the first, when the separate account returns `rate`. */
export function nextYear(contract: Contract, last: ProjectedYear | undefined, rate: number): ProjectedYear {
  const { design, minimumDeathBenefit } = contract
  const year = contract.years[last ? last.tabular.index + 1 : 0]
  const before = last?.position ?? AT_ISSUE
  const z = zFactor(year, rate)
  const unitValue = (last?.unitValue ?? 1) * z
  const position = design.step(before, year, z, contract.terms)

  // Edwards's last earnings never reach the policyholder, so they are not reserved at maturity.
  const sideFund = design.paysSideFund || !year.isLast ? (position.sideFund ?? 0) : 0
  const fixedReserve = contract.reserves[year.index + 1]
  const reserve = design.proportional ? position.face * fixedReserve : fixedReserve + position.excess
  const deathBenefit = blend(contract, year.benefit, position.deathBenefit ?? position.face * year.benefit)
  return {
    tabular: year,
    rate,
    z,
    unitValue,
    before,
    position,
    premiumFactor: blend(contract, 1, position.premiumFactor ?? 1),
    face: UNIT * blend(contract, 1, position.face),
    deathBenefit,
    shortfall:
      minimumDeathBenefit === undefined
        ? 0
        : Math.max(0, (minimumDeathBenefit * year.benefit) / UNIT - deathBenefit),
    reserve: blend(contract, fixedReserve, reserve + sideFund),
    sideFund: blend(contract, 0, sideFund),
    cashValue: cashValue(contract, year, position, unitValue, design.paysSideFund ? sideFund : 0),
  }
}

/** `returns` are by policy year. It stops early where an indefinite design ends the policy. */
export function project(contract: Contract, returns: Vector): ProjectedYear[] {
  const years: ProjectedYear[] = []
  while (years.length < contract.years.length && !years.at(-1)?.position.ending)
    years.push(nextYear(contract, years.at(-1), returns[years.length]))
  return years
}

/** The return that would have left the face unchanged over the year. */
export function levelReturn(
  { design, terms }: Contract,
  { before, tabular }: ProjectedYear,
): number | undefined {
  const z = design.levelZ?.(before, tabular, terms)
  return z === undefined ? undefined : returnAt(tabular, z)
}

/** Equation 7, for the designs in which the face is its last value times Y times Z. */
export const yFactor = ({ before, position, z }: ProjectedYear): number => position.face / (before.face * z)

/** Equations 32 and 35, when the year's return is earned evenly. At 0 the premium has just been paid. */
export const faceAfter = (contract: Contract, { position, z }: ProjectedYear, fraction: number): number =>
  UNIT * blend(contract, 1, position.face * z ** (fraction - 1))

/** The review's tests of a sound design (its equation 5). The last is waived where the fixed plan fails it too. */
export const FAULTS = {
  negativeFace: ({ face }: ProjectedYear): boolean => face < -NOISE,
  negativeReserve: ({ reserve }: ProjectedYear): boolean => reserve < -NOISE,
  faceBelowReserve: ({ deathBenefit, reserve, tabular }: ProjectedYear): boolean =>
    deathBenefit < reserve - NOISE * (1 + Math.abs(reserve) / UNIT) &&
    tabular.closing <= tabular.benefit + NOISE,
}
export type Fault = keyof typeof FAULTS
