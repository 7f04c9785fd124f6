import type { MinimumValues } from '../../engine/nonforfeiture/minimum'
import { presentValues } from '../../engine/present-values'
import { spread } from '../../engine/vectors'
import { byDuration, byYear, type Calculation, type Formula, joined, named } from './model'
import { benefitColumn, patternOf, unitInsuranceColumn, wholeLifeColumns } from './present-values'

function allowance1980({ valued, amount, expenseAllowance }: MinimumValues): Partial<Calculation> {
  const years = Math.min(10, valued.policy.years)
  return {
    cells: [
      named(
        'Amount',
        ['Average amount', `The average death benefit of the first ${years} years.`],
        amount,
        `AVERAGE({plan.deathBenefit@1:${years}})`,
        'cents',
      ),
      named(
        'Allowance',
        [
          'Expense allowance',
          '1% of the amount, and 125% of the net level premium up to 4% of the amount (Standard Nonforfeiture Law section 5c).',
        ],
        expenseAllowance,
        '0.01*[Amount]+1.25*MIN([LevelPremium],0.04*[Amount])',
      ),
    ],
  }
}

/** Solves P × annuity = value + share × P. Where nothing does, the `capped` solution stands in. */
const solved = (value: Formula, annuity: Formula, share: number, capped: Formula): Formula =>
  `IF(${annuity}>${share},(${value})/(${annuity}-${share}),${capped})`

function allowance1941(minimum: MinimumValues): Calculation {
  const { valued, amount, expenseAllowance, wholeLifePremium = 0, adjustedPremiums } = minimum
  const { basis, policy, benefits, pattern, patternValues } = valued
  const { years, deathBenefits } = policy
  const keys = patternOf(valued)
  const lifeCapped = '({wholeLife@0}+0.046)/{lifeAnnuity@0}'
  const fixedPart = benefits[0] + 0.02 * amount
  const lifePart = 0.25 * Math.min(wholeLifePremium, 0.04 * amount)
  const capped = '([FixedPart]+[LifePart]+0.016*[Amount])/[Annuity]'
  return {
    columns: [
      benefitColumn(
        'deathValue',
        'Value of death benefits',
        presentValues(basis, { years, onDeath: deathBenefits }),
        '0',
      ),
      unitInsuranceColumn(
        'term',
        'Term insurance of 1',
        presentValues(basis, { years, onDeath: spread(1, years) }),
        '0',
      ),
      ...wholeLifeColumns(basis, 'Whole life annuity'),
    ],
    cells: [
      named(
        'Amount',
        ['Equivalent uniform amount', 'The level death benefit with the same value at issue.'],
        amount,
        'IF({term@0}=0,{plan.deathBenefit@1},{deathValue@0}/{term@0})',
        'cents',
      ),
      named(
        'LifePremium',
        [
          'Whole life adjusted premium',
          'For that amount: the lesser of (A + 0.02) / (ä − 0.65) and (A + 0.046) / ä.',
        ],
        wholeLifePremium,
        `[Amount]*MIN(${solved('{wholeLife@0}+0.02', '{lifeAnnuity@0}', 0.65, lifeCapped)},${lifeCapped})`,
      ),
      named(
        'Annuity',
        ['Value of premiums', 'For each 1 of first-year premium.'],
        patternValues[0] / pattern[0],
        `{${keys.value}@0}/{${keys.amount}@1}`,
        'factor',
      ),
      named(
        'FixedPart',
        ['Benefits and 2%', 'The net single premium and 2% of the amount.'],
        fixedPart,
        '[SinglePremium]+0.02*[Amount]',
      ),
      named(
        'LifePart',
        ['Limit of the 25% part', '25% of the whole life adjusted premium, counted up to 4% of the amount.'],
        lifePart,
        '0.25*MIN([LifePremium],0.04*[Amount])',
      ),
      named(
        'FirstPremium',
        [
          'Adjusted premium, year 1',
          'The allowance depends on this premium, so it is solved with neither, one and both of the limits reached. The least solution holds.',
        ],
        adjustedPremiums[0],
        `MIN(${solved('[FixedPart]', '[Annuity]', 0.65, capped)},${solved('[FixedPart]+[LifePart]', '[Annuity]', 0.4, capped)},${capped})`,
      ),
      named(
        'Allowance',
        [
          'Expense allowance',
          '2% of the amount, 40% of the first premium, and 25% of that or of the whole life premium if less; premiums count up to 4% of the amount (Standard Nonforfeiture Law section 5).',
        ],
        expenseAllowance,
        '0.02*[Amount]+0.4*MIN([FirstPremium],0.04*[Amount])+0.25*MIN([FirstPremium],[LifePremium],0.04*[Amount])',
      ),
    ],
  }
}

export function minimumCalculation(minimum: MinimumValues): Calculation {
  const { law, valued, ratio, adjustedPremiums, formulaValues } = minimum
  const { amount, value, amountName, valueName } = patternOf(valued)
  const [name, label] = valued.policy.grossPremiums
    ? ['AdjustedShare', 'Adjusted share of gross']
    : ['AdjustedPremium', 'Adjusted premium']
  return joined(law === '1980' ? allowance1980(minimum) : allowance1941(minimum), {
    cells: [
      named(
        name,
        [label, `(Net single premium + expense allowance) / ${valueName} at issue.`],
        ratio,
        `([SinglePremium]+[Allowance])/{${value}@0}`,
      ),
    ],
    columns: [
      byYear('adjusted', ['Adjusted premium', `${label.toLowerCase()} × ${amountName}`], adjustedPremiums, {
        formula: `[${name}]*{${amount}}`,
      }),
      byDuration(
        'minimum',
        ['Minimum formula value', `PVB − ${label.toLowerCase()} × ${valueName}`],
        formulaValues,
        {
          formula: `{benefits}-[${name}]*{${value}}`,
        },
      ),
    ],
  })
}
