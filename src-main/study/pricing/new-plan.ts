import type { Basis } from '../../engine/present-values'
import { newContract, type NewPlan, termFor } from '../../engine/pricing/alteration'
import { faceFor, inMoney, premiumFor } from '../../engine/pricing/contract'
import { refuse } from '../../engine/refusal'
import type { ResolvedBasis } from '../basis'
import type { Valuation } from '../valuation'
import { type Alteration, type AlterationBasis, type AlterationInput, sectionBasis } from './alteration'
import { resolveExpenses } from './pricing'

type NewPlanInput = NonNullable<AlterationInput['newPlan']>

interface Solution {
  readonly plan: NewPlan
  /** Where the term was solved for. The plan runs for whole years, and its benefit takes up the difference. */
  readonly exactYears?: number
}

export interface SolvedPlan extends Solution {
  readonly input: NewPlanInput
  readonly section: AlterationBasis
  readonly resolved: ResolvedBasis
}

const KEY = 'alteration.newPlan'

function checkUnknown(input: NewPlanInput): void {
  const { solveFor, kind } = input
  const unknown = solveFor === 'term' ? 'years' : solveFor
  if (input[unknown] !== undefined)
    refuse(`${KEY}.${unknown}`, 'This is what is being solved for. Remove it.')
  if (solveFor === 'term' && kind === 'whole-life')
    refuse(`${KEY}.solveFor`, 'Whole life has no term to solve for. Choose term insurance or an endowment.')
}

/** Term and endowment plans end with the old cover unless told otherwise. */
function coverYears(input: NewPlanInput, { time, options }: Alteration, basis: Basis): number {
  const most = basis.deathRates.length - time
  if (most < 1)
    refuse(`${KEY}.basis`, 'The table of this basis ends before the alteration. Choose another basis.')
  const toTableEnd = input.kind === 'whole-life' || input.solveFor === 'term'
  const { years = toTableEnd ? most : Math.min(most, options.policy.years - time), premiumYears = years } =
    input
  if (years > most)
    refuse(`${KEY}.years`, `The cover outlasts the mortality table. Enter at most ${most} years.`)
  if (premiumYears > years)
    refuse(`${KEY}.premiumYears`, `Premiums cannot outlast the cover: at most ${years} years.`)
  return years
}

function solveBenefit(plan: NewPlan, basis: Basis, value: number): Solution {
  const face = faceFor(newContract(plan), basis, plan.time, value) ?? 0
  if (face <= 0)
    refuse(`${KEY}.premium`, 'The cash value and this premium buy no benefit. Raise the premium.')
  return { plan: { ...plan, face } }
}

function solvePremium(plan: NewPlan, basis: Basis, value: number): Solution {
  const premium =
    premiumFor(newContract(plan), basis, plan.time, value) ??
    refuse(
      `${KEY}.basis`,
      'The pricing expenses take the whole of any premium. Lower them, or choose another basis.',
    )
  if (premium < -1e-9 * plan.face)
    refuse(
      `${KEY}.benefit`,
      'The cash value alone buys more than this plan. Raise the benefit, or solve for it.',
    )
  return { plan: { ...plan, premium: Math.max(0, premium) } }
}

function solveTerm(plan: NewPlan, basis: Basis, value: number): Solution {
  if (plan.matures && value >= plan.face)
    refuse(`${KEY}.benefit`, 'The cash value already reaches this benefit. Enter a larger one.')
  const term = termFor(plan, basis, value)
  if (!term && !plan.matures)
    refuse(
      `${KEY}.benefit`,
      'The cash value and premium buy more than cover for life. Raise the benefit, or lower the premium.',
    )
  if (!term?.whole)
    refuse(
      `${KEY}.benefit`,
      'The cash value and premium pay for no whole term. Lower the benefit, or raise the premium.',
    )
  const whole = { ...plan, years: term.whole, premiumYears: Math.min(plan.premiumYears, term.whole) }
  return { ...solveBenefit(whole, basis, value), exactYears: term.exact }
}

const SOLVERS = { benefit: solveBenefit, premium: solvePremium, term: solveTerm }

export function solveNewPlan(valuation: Valuation, alteration: Alteration, input: NewPlanInput): SolvedPlan {
  checkUnknown(input)
  const { time, value, options } = alteration
  const section = input.basis ?? alteration.section
  const resolved = sectionBasis(valuation, section, `${KEY}.basis`)
  const years = coverYears(input, alteration, resolved.basis)
  const plan = {
    time,
    years,
    premiumYears: input.premiumYears ?? years,
    matures: input.kind !== 'term',
    face: input.benefit ?? inMoney(alteration, options.policy.deathBenefits[time]),
    premium: input.premium ?? 0,
    expenses: resolveExpenses(section === 'pricing' ? valuation.study.pricing?.expenses : undefined),
  }
  if (plan.face === 0 && input.solveFor !== 'benefit')
    refuse(`${KEY}.benefit`, 'The old plan has no death benefit to carry over. Enter one.')
  return { input, section, resolved, ...SOLVERS[input.solveFor](plan, resolved.basis, value) }
}
