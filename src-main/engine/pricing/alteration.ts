import { UNIT } from '../policy'
import type { Basis } from '../present-values'
import { tabulate } from '../vectors'
import { type Contract, type Expenses, policyValues } from './contract'

/** A level plan that replaces a policy. Its periods count from the alteration. */
export interface NewPlan {
  /** The anniversary of the alteration. */
  readonly time: number
  readonly years: number
  readonly premiumYears: number
  readonly matures: boolean
  readonly face: number
  readonly premium: number
  readonly expenses: Expenses
}

/** Its vectors still count from issue, so select rates and interest periods run on. */
export function newContract({
  time,
  years,
  premiumYears,
  matures,
  face,
  premium,
  expenses,
}: NewPlan): Contract {
  return {
    years: time + years,
    face,
    deathBenefits: tabulate(time + years, (index) => (index < time ? 0 : UNIT)),
    maturityValue: matures ? UNIT : 0,
    premium,
    pattern: tabulate(time + years, (index) => (index >= time && index < time + premiumYears ? 1 : 0)),
    expenses,
  }
}

export interface Term {
  /** By straight-line interpolation between whole years. */
  readonly exact: number
  /** The nearest whole term that the value pays for: shorter for term insurance, longer for an endowment. */
  readonly whole: number
}

/** The first term, up to the plan's `years`, at which the plan costs `value`. */
export function termFor(plan: NewPlan, basis: Basis, value: number): Term | undefined {
  let before = (plan.matures ? plan.face : 0) - value
  for (let years = 1; years <= plan.years; years++) {
    const shortfall = policyValues(newContract({ ...plan, years }), basis)[plan.time] - value
    if (shortfall > 0 !== before > 0) {
      const exact = years - 1 + before / (before - shortfall)
      return { exact, whole: shortfall > 0 ? years - 1 : years }
    }
    before = shortfall
  }
  return undefined
}
