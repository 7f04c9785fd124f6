import { type Basis, presentValues } from '../present-values'
import { spread, sum, tabulate } from '../vectors'
import { splitAt, type TwoRates } from './split-interest'

export interface CriterionInputs extends TwoRates {
  /** The initial rate lasts this long, or until the crossover if that is sooner. */
  readonly period: number
  readonly years: number
  /** The maturity value is 1 + `excess` times the face. */
  readonly excess: number
}

export interface CriterionLine {
  readonly year: number
  readonly annuity: number
  readonly bound: number
}

const rateOfDiscount = (rate: number): number => rate / (1 + rate)

/**
 * Both sides of Rosser's inequality 13 (TSA 15, 1963) at each trial year; it is his 14 while the year is within
 * the period. The crossover is the last year in which the annuity is within the bound.
 */
export function crossoverCriterion(basis: Basis, inputs: CriterionInputs): CriterionLine[] {
  const { initialRate, ultimateRate, period, years, excess } = inputs
  const split = splitAt(basis, inputs, period)
  const annuity = (term: number): number =>
    presentValues(split, { years: term, whileAlive: spread(1, term) })[0]
  return Array.from({ length: years }, (_, year) => {
    const accumulation = sum(tabulate(years - year, (index) => (1 + ultimateRate) ** (index + 1)))
    const adjustment =
      1 - (rateOfDiscount(initialRate) - rateOfDiscount(ultimateRate)) * annuity(Math.min(year, period))
    return { year, annuity: annuity(year), bound: (accumulation / excess) * adjustment }
  })
}

export const criterionYear = (lines: readonly CriterionLine[]): number =>
  lines.findLastIndex(({ annuity, bound }) => annuity <= bound)
