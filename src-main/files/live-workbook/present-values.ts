import { netLevelPremium, type ValuedPolicy, wholeLife } from '../../engine/policy'
import type { Basis } from '../../engine/present-values'
import type { Vector } from '../../engine/vectors'
import { when } from '../../exhibits/parts'
import { byDuration, type Calculation, type Formula, named, type Quantity } from './model'

const isContinuous = ({ discounting }: Basis): boolean => discounting.timing === 'continuous'

/** One step of the backward recursion for the column `key`. */
export const benefitStep = (key: string): Formula => `{claim+1}*{plan.deathBenefit+1}+{survival+1}*{${key}+1}`

export const premiumStep = (basis: Basis, key: string, premium: Formula): Formula =>
  `${premium}${isContinuous(basis) ? '*{premium+1}' : ''}+{survival+1}*{${key}+1}`

const BENEFIT_STEP = 'next row: claim factor × benefit + survival factor × this column'

/** A present value by duration: `step` in every row but the last, which holds `atEnd`. */
const recursion = (values: Vector, step: Formula, atEnd: Formula): { formula: Quantity['formula'] } => ({
  formula: (time) => (time === values.length - 1 ? atEnd : step),
})

export const benefitColumn = (key: string, heading: string, values: Vector, atEnd: Formula): Quantity =>
  byDuration(key, [heading, BENEFIT_STEP], values, recursion(values, benefitStep(key), atEnd))

/** `premium` is the payment of the next row's year. */
export function premiumColumn(
  basis: Basis,
  key: string,
  heading: string,
  values: Vector,
  premium: Formula,
): Quantity {
  const meaning = `next row: payment${isContinuous(basis) ? ' × premium factor' : ''} + survival factor × this column`
  return byDuration(key, [heading, meaning], values, {
    format: 'factor',
    ...recursion(values, premiumStep(basis, key, premium), '0'),
  })
}

/** Insurance of 1 on death, and of `atEnd` to a survivor. */
export const unitInsuranceColumn = (key: string, heading: string, values: Vector, atEnd: Formula): Quantity =>
  byDuration(key, [heading, 'next row: claim factor + survival factor × this column'], values, {
    format: 'probability',
    ...recursion(values, `{claim+1}+{survival+1}*{${key}+1}`, atEnd),
  })

/** The plan against which a law caps its allowance, per unit. */
export function wholeLifeColumns(basis: Basis, annuityHeading: string, premiumYears?: number): Quantity[] {
  const { benefits, annuity, policy } = wholeLife(basis, 1, premiumYears)
  return [
    unitInsuranceColumn('wholeLife', 'Whole life insurance of 1 (A)', benefits, '1'),
    premiumColumn(basis, 'lifeAnnuity', annuityHeading, annuity.slice(0, policy.premiumYears + 1), '1'),
  ]
}

/** What net premiums are a multiple of: the gross premiums, or 1 a year. */
export interface Pattern {
  /** The key of its column on the plan's sheet. */
  readonly amount: string
  /** The key of the column of its present values. */
  readonly value: string
  readonly amountName: string
  readonly valueName: string
}

export const patternOf = ({ policy }: ValuedPolicy): Pattern =>
  policy.grossPremiums
    ? { amount: 'plan.gross', value: 'grossValue', amountName: 'G', valueName: 'PVG' }
    : { amount: 'plan.due', value: 'annuity', amountName: 'premium due', valueName: 'ä' }

export function planValues(valued: ValuedPolicy, maturity: Formula): Calculation {
  const { basis, policy, benefits, annuity, patternValues } = valued
  return {
    columns: [
      benefitColumn('benefits', 'Value of future benefits (PVB)', benefits, maturity),
      premiumColumn(basis, 'annuity', 'Premium annuity (ä)', annuity, '{plan.due+1}'),
      ...when(
        policy.grossPremiums,
        premiumColumn(basis, 'grossValue', 'Value of gross premiums (PVG)', patternValues, '{plan.gross+1}'),
      ),
    ],
    cells: [
      named('SinglePremium', ['Net single premium', 'PVB at issue.'], benefits[0], '{benefits@0}'),
      named(
        'LevelPremium',
        ['Net level premium', 'Net single premium / ä at issue.'],
        netLevelPremium(valued),
        '[SinglePremium]/{annuity@0}',
      ),
    ],
  }
}

/** The value at issue of a first-year premium. */
export const firstPremium = (basis: Basis, premium: Formula): Formula =>
  isContinuous(basis) ? `${premium}*{premium@1}` : premium

/** A first-year premium, net of an allowance that is valued at issue. */
export const lessAllowance = (basis: Basis, premium: Formula, allowance: Formula): Formula =>
  `${premium}-${allowance}${isContinuous(basis) ? '/{premium@1}' : ''}`
