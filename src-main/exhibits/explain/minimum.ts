import { type MinimumValues, PREMIUM_CAP } from '../../engine/nonforfeiture/minimum'
import { netLevelPremium, wholeLife } from '../../engine/policy'
import { presentValues } from '../../engine/present-values'
import { isLevel, spread } from '../../engine/vectors'
import { when } from '../parts'
import { presentValueSeries } from './basis'
import { formula, over } from './formula'
import {
  atEnd,
  type Glossary,
  inYear,
  nonforfeitureLaw,
  type Series,
  type Single,
  type Working,
} from './glossary'
import {
  averageWorking,
  netPremiumFigures,
  NO_PREMIUM,
  type PlanFigures,
  premiumAt,
  prospective,
  wholeLifeFigures,
} from './plan'
import { insuranceSign, sign } from './symbols'

export interface MinimumFigures {
  readonly allowance: Single
  readonly adjustedPremium: Series
  /** Before the floor at zero. */
  readonly minimumValue: Series
}

const capNote = (premium: string, capped: boolean): string =>
  capped
    ? `The cap applies: the ${premium} is above 4% of the amount, so 4% counts in its place.`
    : `The cap does not apply: the ${premium} is within 4% of the amount.`

function allowance1980(
  glossary: Glossary,
  minimum: MinimumValues,
  plan: PlanFigures,
  level: Single,
): () => Working {
  const amount = glossary.single('amountOfInsurance', () => ({
    label: 'Average amount of insurance',
    sign: sign('S'),
    value: minimum.amount,
    format: 'cents',
    working: () => ({ ...averageWorking(plan, 1), law: nonforfeitureLaw('5c') }),
  }))
  return () => ({
    formula: formula`0.01 × ${amount()} + 1.25 × min(${level()}, 0.04 × ${amount()})`,
    notes: [capNote('net level premium', netLevelPremium(minimum.valued) > PREMIUM_CAP * minimum.amount)],
  })
}

function uniformAmount(
  glossary: Glossary,
  { valued, amount }: MinimumValues,
  { on, deathBenefit }: PlanFigures,
): Single {
  const { basis, policy } = valued
  const { years, deathBenefits } = policy
  const deathValue = presentValueSeries(glossary, 'deathValue', on, {
    label: 'Value of future death benefits',
    sign: (time) => sign('PVD', time),
    values: presentValues(basis, { years, onDeath: deathBenefits }),
    onDeath: deathBenefit,
  })
  const term = presentValueSeries(glossary, 'termInsurance', on, {
    label: 'Term insurance of 1',
    sign: (time) =>
      insuranceSign(basis.discounting.timing !== 'curtate', on.status(time), {
        years: years - time,
        term: true,
      }),
    values: presentValues(basis, { years, onDeath: spread(1, years) }),
    onDeath: () => 1,
    format: 'probability',
  })
  return glossary.single('amountOfInsurance', () => ({
    label: 'Equivalent uniform amount',
    sign: sign('U'),
    value: amount,
    format: 'cents',
    working: () => ({
      formula:
        isLevel(deathBenefits) || term(0).value === 0
          ? formula`${deathBenefit(1)}`
          : over(deathValue(0), term(0)),
      notes: ['The level death benefit that has the same value at issue.'],
      law: nonforfeitureLaw('5'),
    }),
  }))
}

function allowance1941(
  glossary: Glossary,
  minimum: MinimumValues,
  plan: PlanFigures,
  firstPremium: Single,
): () => Working {
  const { valued, wholeLifePremium = 0, adjustedPremiums } = minimum
  const amount = uniformAmount(glossary, minimum, plan)
  const life = wholeLifeFigures(glossary, plan.on, wholeLife(valued.basis, 1))
  const lifeCapped = wholeLifePremium > PREMIUM_CAP * minimum.amount
  const lifePremium = glossary.single('wholeLifePremium', () => ({
    label: 'Adjusted premium of whole life',
    sign: sign('APW'),
    value: wholeLifePremium,
    working: () => ({
      formula: lifeCapped
        ? formula`${amount()} × ${over(formula`${life.benefits(0)} + 0.046`, life.annuity(0))}`
        : formula`${amount()} × ${over(formula`${life.benefits(0)} + 0.02`, formula`${life.annuity(0)} − 0.65`)}`,
      notes: [
        'Its own allowance is 2% of the amount and 65% of this premium.',
        capNote('premium', lifeCapped),
      ],
      law: nonforfeitureLaw('5'),
    }),
  }))
  return () => {
    const cap = formula`0.04 × ${amount()}`
    return {
      formula: formula`0.02 × ${amount()} + 0.4 × min(${firstPremium()}, ${cap}) + 0.25 × min(${firstPremium()}, ${lifePremium()}, ${cap})`,
      notes: [
        capNote('adjusted premium', adjustedPremiums[0] > PREMIUM_CAP * minimum.amount),
        ...when(
          wholeLifePremium < Math.min(adjustedPremiums[0], PREMIUM_CAP * minimum.amount) - 1e-9,
          'The whole life premium is the smaller, so it limits the 25% part.',
        ),
        'The allowance and the adjusted premium depend on each other, so they are solved together.',
      ],
    }
  }
}

export function minimumFigures(
  glossary: Glossary,
  minimum: MinimumValues,
  plan: PlanFigures,
): MinimumFigures {
  const { years } = minimum.valued.policy
  const law = nonforfeitureLaw(minimum.law === '1980' ? '5c' : '5')
  const level = netPremiumFigures(glossary, plan)
  const rate: Single = glossary.single('adjustedRate', () => ({
    ...(plan.grossPremium
      ? { label: 'Adjusted premium as a share of the gross', sign: sign('r'), format: 'factor' as const }
      : { label: 'Adjusted premium', sign: sign('AP') }),
    value: minimum.ratio,
    working: () => ({
      formula: over(formula`${plan.benefits(0)} + ${allowance()}`, plan.patternValue(0)),
      law,
    }),
  }))
  const adjustedPremium = glossary.series('adjustedPremium', [1, years], (year) => ({
    label: inYear('Adjusted premium', year),
    sign: sign('AP', year),
    value: minimum.adjustedPremiums[year - 1],
    working: () => {
      const premium = premiumAt(plan, rate(), year)
      if (!premium) return NO_PREMIUM
      return plan.grossPremium ? { first: rate(), formula: premium } : rate().working()
    },
  }))
  const firstPremium = glossary.single('adjustedPremium', () => ({
    ...adjustedPremium(1),
    sign: sign('AP', 1),
  }))
  const working =
    minimum.law === '1980'
      ? allowance1980(glossary, minimum, plan, level)
      : allowance1941(glossary, minimum, plan, firstPremium)
  const allowance: Single = glossary.single('expenseAllowance', () => ({
    label: 'Expense allowance',
    sign: sign('EA'),
    value: minimum.expenseAllowance,
    working: () => ({ ...working(), law }),
  }))
  const minimumValue = glossary.series('minimumFormulaValue', [0, years], (time) => ({
    label: atEnd('Formula value of the minimum', time),
    sign: sign('MFV', time),
    value: minimum.formulaValues[time],
    working: () => ({ formula: prospective(plan, rate(), time), law: nonforfeitureLaw('3') }),
  }))
  return { allowance, adjustedPremium, minimumValue }
}
