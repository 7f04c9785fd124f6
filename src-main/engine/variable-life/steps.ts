import type { Vector } from '../vectors'
import {
  asPolicy,
  coverCost,
  faceBalances,
  NOISE,
  type Position,
  reserveBalances,
  surplus,
} from './equilibrium'
import { type TabularYear, zFactor } from './tabular'

/** The designs that need more than a price of face and an amount invested. */

export interface Terms {
  readonly faceChangeLimit: number
  /** 1 or 2. */
  readonly lagYears: number
  readonly equityShare: number
  /** Absent: the assumed rate. */
  readonly pivotalRate?: number
  /** By policy year. */
  readonly indexGrowth: Vector
  /** Absent: the stabilization fund aims at the index. */
  readonly creditedRate?: number
  /** Absent: the assumed rate. */
  readonly fundInterest?: number
}

export type Step = (before: Position, year: TabularYear, z: number, terms: Terms) => Position

const between = (value: number, one: number, other: number): number =>
  Math.min(Math.max(value, Math.min(one, other)), Math.max(one, other))

const wholeSurplus = (before: Position, year: TabularYear, z: number): number =>
  surplus(before.excess, year.initial, z)

const indexedFace = (before: Position, year: TabularYear, { indexGrowth }: Terms): number =>
  before.face * (1 + indexGrowth[year.index])

/** The Dutch design: the premium is the fixed plan's times the face. */
export const variablePremium: Step = (before, year, z) => {
  const gain = surplus(before.excess + (before.face - 1) * year.deposit, year.initial, z)
  const { face, excess } = faceBalances(year, gain, asPolicy(year))
  return { face, excess, premiumFactor: before.face }
}

/** Nagler: R leaves the tabular reserve, within 0 to 1, to bring the change as near to the limit as it can. */
export const cappedChange: Step = (before, year, z, { faceChangeLimit }) => {
  const gain = wholeSurplus(before, year, z)
  const prices = asPolicy(year)
  const free = faceBalances(year, gain, prices)
  const wanted = between(free.face, before.face * (1 - faceChangeLimit), before.face * (1 + faceChangeLimit))
  if (wanted === free.face || gain === 0 || year.survival === 0) return free
  const faceAt = (reserve: number): number => faceBalances(year, gain, { cover: prices.cover, reserve }).face
  const face = between(wanted, faceAt(0), faceAt(Math.max(year.benefit, year.closing)))
  return reserveBalances(year, gain, prices.cover, face)
}

/** Randall: the face takes the Z factor alone. */
export const unitLinkedFace: Step = (before, year, z) =>
  reserveBalances(year, wholeSurplus(before, year, z), coverCost(year), before.face * z)

/**
 * Nesbitt's equation (g). A fund that runs out buys cover for part of the year, stated as a smaller benefit for all
 * of it. A shortfall is carried instead where the fixed plan has no reserve either, as in a preliminary term year.
 */
export const survivorshipFund: Step = (before, year, z, terms) => {
  const gain = wholeSurplus(before, year, z)
  const next = reserveBalances(year, gain, coverCost(year), indexedFace(before, year, terms))
  const least = year.survival > 0 ? 0 : next.face * year.closing
  if (year.closing + next.excess >= least - NOISE || (year.closing <= NOISE && !year.isLast)) return next
  const fund = Math.max(0, year.initial - year.refund + gain)
  const deathBenefit = fund > 0 ? fund / year.claim : 0
  return { face: next.face, excess: -year.closing, deathBenefit, ending: 'exhausted' }
}

/** Cody: the same fund, but once it reaches the face nothing is at risk and it is paid to everyone. */
export const indefinitePeriod: Step = (before, year, z, terms) => {
  const face = indexedFace(before, year, terms)
  const fund = (year.initial - year.refund + wholeSurplus(before, year, z)) / (year.claim + year.survival)
  if (fund < face * year.benefit - NOISE) return survivorshipFund(before, year, z, terms)
  return { face, excess: fund - year.closing, deathBenefit: fund, ending: 'matured' }
}

/** Edwards: a year's excess interest waits in the account, with survivorship, before it buys face. */
export const laggedRatio: Step = (before, year, z, { lagYears }) => {
  const { sideFund = 0, waiting = 0 } = before
  const { face, excess } = faceBalances(year, before.excess + sideFund - waiting, asPolicy(year))
  const perSurvivor = year.survival > 0 ? 1 / year.survival : 0
  const earned = face * year.initial * (z - 1) * perSurvivor
  return { face, excess, sideFund: earned + waiting * z * perSurvivor, waiting: lagYears > 1 ? earned : 0 }
}

export const pivotalZ = (year: TabularYear, { pivotalRate = year.assumedRate }: Terms): number =>
  zFactor(year, pivotalRate)

/** Munro and Rudd: the gain buys paid-up insurance on the anniversary, and is added in cash to a claim before it. */
export const equityShare: Step = (before, year, z, terms) => {
  const account = terms.equityShare * year.opening + before.excess
  const gain = ((z - pivotalZ(year, terms)) * account) / year.discount
  return {
    face: before.face + (year.closingPaidUp > 0 ? gain / year.closingPaidUp : 0),
    excess: (before.face - 1) * year.closingPaidUp + gain,
    deathBenefit: before.face * year.benefit + gain,
  }
}

/** Di Paolo's equations 5 to 9: the account keeps the return that the face needs, as far as the fund allows. */
export const stabilizationFund: Step = (before, year, z, terms) => {
  const { creditedRate, fundInterest = year.assumedRate } = terms
  // Long losses can leave a paid-up account too small to tell from zero.
  const account = year.initial + before.excess || NOISE
  const fund = (before.sideFund ?? 0) * (1 + fundInterest)
  const wanted =
    creditedRate === undefined
      ? (indexedFace(before, year, terms) * year.initial) / account
      : zFactor(year, creditedRate)
  const kept = Math.min(wanted, z + (fund * year.discount) / account)
  const { face, excess } = faceBalances(year, wholeSurplus(before, year, kept), asPolicy(year))
  const balance = Math.max(0, fund + ((z - kept) * account) / year.discount)
  return { face, excess, deathBenefit: face * year.benefit + balance, sideFund: balance }
}
