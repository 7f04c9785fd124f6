import type { ValuedPolicy } from '../policy'
import { claimFactor, premiumFactor, survivalFactor } from '../present-values'
import type { Vector } from '../vectors'

/** One policy year of the fixed plan, per 1,000. Costs are values at the start of the year. */
export interface TabularYear {
  /** The policy year less one. */
  readonly index: number
  readonly isLast: boolean
  readonly assumedRate: number
  readonly benefit: number
  /** The annual premium that carries the opening value to the closing one. */
  readonly premium: number
  /** What is paid in at the start of the year: the premium, or d/δ of a continuous one. */
  readonly deposit: number
  /** The cost of 1 paid on death. */
  readonly claim: number
  /** The cost of refunding the unearned part of a continuous premium on death. */
  readonly refund: number
  /** The cost of 1 paid to a survivor. */
  readonly survival: number
  readonly discount: number
  readonly opening: number
  readonly closing: number
  /** The opening value and the deposit: the initial reserve. */
  readonly initial: number
  /** Single premiums for the remaining benefits. */
  readonly openingPaidUp: number
  readonly closingPaidUp: number
  /** The share of the premium period that has begun. */
  readonly paidShare: number
}

/**
 * `values` are the reserves or cash values, by duration. The premiums are worked back from them, so that the fixed
 * plan is in equilibrium even where a floor has raised a value; elsewhere they are its net or adjusted premiums.
 */
export function tabularYears(
  { policy, basis, benefits }: ValuedPolicy,
  values: Vector,
  assumedRates: Vector,
): TabularYear[] {
  return Array.from({ length: policy.years }, (_, index) => {
    const claim = claimFactor(basis, index)
    const survival = survivalFactor(basis, index)
    const benefit = policy.deathBenefits[index]
    const needed = claim * benefit + survival * values[index + 1] - values[index]
    const premium = needed / premiumFactor(basis, index)
    const deposit = premium * basis.discounting.premium[index]
    return {
      index,
      isLast: index === policy.years - 1,
      assumedRate: assumedRates[index],
      benefit,
      premium,
      deposit,
      claim,
      refund: deposit - needed,
      survival,
      discount: basis.discounting.discount[index],
      opening: values[index],
      closing: values[index + 1],
      initial: values[index] + deposit,
      openingPaidUp: benefits[index],
      closingPaidUp: benefits[index + 1],
      paidShare: Math.min(1, (index + 1) / policy.premiumYears),
    }
  })
}

/** Equation 8. */
export const zFactor = ({ assumedRate }: TabularYear, rate: number): number => (1 + rate) / (1 + assumedRate)

/** The return that gives a Z factor. */
export const returnAt = ({ assumedRate }: TabularYear, z: number): number => z * (1 + assumedRate) - 1
