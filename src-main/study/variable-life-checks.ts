import { refuse } from '../engine/refusal'
import { DESIGN_IDS, DESIGNS } from '../engine/variable-life/designs'
import { NOISE, priceOfFace } from '../engine/variable-life/equilibrium'
import type { Contract } from '../engine/variable-life/projection'
import { isLevel } from '../engine/vectors'
import { listOf } from './fields'
import type { CheckedStudy } from './schema'
import type { VariableLifeInput } from './sections/variable-life'

/** The keys that only some designs take. */
export const DESIGN_TERMS = [...new Set(DESIGN_IDS.flatMap((id) => DESIGNS[id].terms ?? []))]

function checkTerms(input: VariableLifeInput): void {
  for (const term of DESIGN_TERMS) {
    const takers = DESIGN_IDS.filter((id) => DESIGNS[id].terms?.includes(term))
    if (input[term] === undefined || takers.includes(input.design)) continue
    refuse(
      `variableLife.${term}`,
      `This is for the design ${listOf(takers.map((id) => `"${id}"`))}. Remove it, or change the design.`,
    )
  }
  if (input.creditedRate !== undefined && input.indexGrowth !== undefined)
    refuse('variableLife.creditedRate', 'The fund aims at an index or at a credited rate. Give only one.')
}

function checkVariations(input: VariableLifeInput): void {
  const { indefinite, proportional } = DESIGNS[input.design]
  if (indefinite && input.fixedShare)
    refuse(
      'variableLife.fixedShare',
      'In this design the fund ends the whole policy, so no part is fixed. Remove this.',
    )
  if (indefinite && input.minimumDeathBenefit !== undefined) {
    refuse(
      'variableLife.minimumDeathBenefit',
      'In this design the returns do not move the death benefit, so it needs no minimum. Remove this.',
    )
  }
  if (input.cashValueMethod !== 'proportional' && !proportional) {
    refuse(
      'variableLife.cashValueMethod',
      'Alternatives A and B are for designs whose reserve is in proportion to the face. Use the proportional method.',
    )
  }
}

function checkPlan({ plan, reserves }: CheckedStudy, { design }: VariableLifeInput): void {
  if (plan.returnOfPremium)
    refuse(
      'plan.returnOfPremium',
      'A death benefit that returns the premiums cannot also follow a separate account. Turn one off.',
    )
  if (DESIGNS[design].proportional) return
  const remedy =
    'This needs a variable design whose values are in proportion to the face, such as the defined ratio.'
  if (plan.cashValueIfGreater) refuse('plan.cashValueIfGreater', remedy)
  if (reserves?.maturityReserve !== undefined) refuse('reserves.maturityReserve', remedy)
}

function checkCashValues({ nonforfeiture }: CheckedStudy, input: VariableLifeInput): void {
  if (nonforfeiture) return
  const remedy = 'This needs cash values. Add a cash value basis (nonforfeiture).'
  if (input.design === 'cash-value-ratio') refuse('variableLife.design', remedy)
  if (input.cashValueMethod !== 'proportional') refuse('variableLife.cashValueMethod', remedy)
  if (input.lapseYear !== undefined) refuse('variableLife.lapseYear', remedy)
}

/** Refuses inputs that are each allowed but mean nothing together. */
export function checkVariableLife(study: CheckedStudy, input: VariableLifeInput): void {
  checkTerms(input)
  checkVariations(input)
  checkPlan(study, input)
  checkCashValues(study, input)
}

/** Refuses a design that has no answer on this plan, whatever the returns. */
export function checkContract({ design: { prices, indefinite }, years }: Contract): void {
  const free = prices && years.find((year) => priceOfFace(year, prices(year)) <= NOISE)
  if (free) {
    refuse(
      'variableLife.design',
      `This design cannot set a face in year ${free.index + 1}, when more face would cost nothing or less. Choose another design, or a plan with a death benefit and no negative reserves.`,
    )
  }
  const benefits = years.map(({ benefit }) => benefit)
  if (indefinite && (!isLevel(benefits) || benefits[0] === 0))
    refuse(
      'plan.deathBenefit',
      'This variable design needs a level death benefit above zero. Its index can make it grow.',
    )
}
