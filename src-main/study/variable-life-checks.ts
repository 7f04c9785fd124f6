import { uniq } from 'lodash-es'
import designs from '../../resources/variable-life-designs.json'
import { refuse } from '../engine/refusal'
import { DESIGN_IDS, type DesignId, DESIGNS } from '../engine/variable-life/designs'
import { NOISE, priceOfFace } from '../engine/variable-life/equilibrium'
import type { Contract } from '../engine/variable-life/projection'
import { isLevel } from '../engine/vectors'
import { listOf } from './fields'
import type { CheckedStudy } from './schema'
import type { VariableLifeInput } from './sections/variable-life'

/** The app offers each design the inputs that this file lists for it. */
const takes = (design: DesignId, key: string): boolean => designs[design].inputs.includes(key)

const DESIGN_INPUTS = uniq(DESIGN_IDS.flatMap((id) => designs[id].inputs))

const NO_MEANING: Readonly<Record<string, string>> = {
  fixedShare: 'In this design the fund ends the whole policy, so no part is fixed. Remove this.',
  minimumDeathBenefit:
    'In this design the returns do not move the death benefit, so it needs no minimum. Remove this.',
  cashValueMethod:
    'Alternatives A and B are for designs whose reserve is in proportion to the face. Use the proportional method.',
}

/** The keys in force that mean nothing under a design. */
export const misfits = (input: VariableLifeInput, design: DesignId): string[] =>
  Object.entries(input)
    .filter(([, value]) => value !== undefined && value !== 'proportional')
    .map(([key]) => key)
    .filter((key) => DESIGN_INPUTS.includes(key) && !takes(design, key))

function checkDesign(input: VariableLifeInput): void {
  for (const key of misfits(input, input.design)) {
    const takers = listOf(DESIGN_IDS.filter((id) => takes(id, key)).map((id) => `"${id}"`))
    refuse(
      `variableLife.${key}`,
      NO_MEANING[key] ?? `This is for the design ${takers}. Remove it, or change the design.`,
    )
  }
  if (input.creditedRate !== undefined && input.indexGrowth !== undefined)
    refuse('variableLife.creditedRate', 'The fund aims at an index or at a credited rate. Give only one.')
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
  checkDesign(input)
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
