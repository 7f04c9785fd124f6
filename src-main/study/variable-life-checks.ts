import { refuse } from '../engine/refusal'
import { DESIGN_IDS, type DesignId, DESIGNS } from '../engine/variable-life/designs'
import { NOISE, priceOfFace } from '../engine/variable-life/equilibrium'
import type { Contract } from '../engine/variable-life/projection'
import { isLevel } from '../engine/vectors'
import { listOf } from './fields'
import type { CheckedStudy } from './schema'
import type { VariableLifeInput } from './sections/variable-life'

type Key = keyof VariableLifeInput

const TERMS = [...new Set(DESIGN_IDS.flatMap((id) => DESIGNS[id].terms ?? []))]

/** The inputs in force that mean nothing under a design, each with the reason. */
export function misfits(input: VariableLifeInput, design: DesignId): { key: Key; reason: string }[] {
  const { indefinite, proportional, terms = [] } = DESIGNS[design]
  const takers = (term: (typeof TERMS)[number]): string =>
    listOf(DESIGN_IDS.filter((id) => DESIGNS[id].terms?.includes(term)).map((id) => `"${id}"`))
  const tests: [Key, unknown, string][] = [
    ...TERMS.map((term): [Key, unknown, string] => [
      term,
      input[term] !== undefined && !terms.includes(term),
      `This is for the design ${takers(term)}. Remove it, or change the design.`,
    ]),
    [
      'fixedShare',
      indefinite && input.fixedShare,
      'In this design the fund ends the whole policy, so no part is fixed. Remove this.',
    ],
    [
      'minimumDeathBenefit',
      indefinite && input.minimumDeathBenefit !== undefined,
      'In this design the returns do not move the death benefit, so it needs no minimum. Remove this.',
    ],
    [
      'cashValueMethod',
      !proportional && input.cashValueMethod !== 'proportional',
      'Alternatives A and B are for designs whose reserve is in proportion to the face. Use the proportional method.',
    ],
  ]
  return tests.flatMap(([key, fails, reason]) => (fails ? [{ key, reason }] : []))
}

function checkDesign(input: VariableLifeInput): void {
  for (const { key, reason } of misfits(input, input.design)) refuse(`variableLife.${key}`, reason)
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
