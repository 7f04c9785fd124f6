import { tabulate, type Vector } from '../../engine/vectors'
import type { StatutoryReserves } from '../../study/reserves'
import type { Valuation } from '../../study/valuation'
import {
  byDuration,
  byYear,
  type Calculation,
  type Formula,
  named,
  type NamedCell,
  type Quantity,
} from './model'
import { benefitStep, firstPremium, lessAllowance, premiumStep } from './present-values'

const excessOf = ({ statedPolicy: { grossPremiums = [0, 0] } }: StatutoryReserves): number =>
  grossPremiums[0] - grossPremiums[1]

/** Whether section 5B could apply at some rate of interest, even if no cash value is yet above the excess. */
export const hasExcessPremium = (reserves: StatutoryReserves): boolean =>
  reserves.ordinary.allowance?.cap !== undefined && excessOf(reserves) > 0

function cells(reserves: StatutoryReserves): NamedCell[] {
  const { basis, statedPolicy, excessPremium } = reserves
  const { years } = statedPolicy
  const { allowance, ratio = 0 } = excessPremium?.reserves ?? {}
  const last = Math.min(10, years)
  const amount = `AVERAGEIF({year@2:${last}},"<="&[EndingYear],{plan.deathBenefit@2:${last}})`
  const allowed = firstPremium(basis, '(MIN({cutBenefits@1}/{cutAnnuity@1},[CutCap])-0.15*[Excess])')
  return [
    named(
      'Excess',
      ['Excess first-year premium', 'The first gross premium less the second.'],
      excessOf(reserves),
      '{plan.gross@1}-{plan.gross@2}',
    ),
    named(
      'EndingYear',
      [
        'Assumed ending year',
        'The first with a cash value or endowment above the excess; 0 if there is none.',
      ],
      excessPremium?.endingYear ?? 0,
      `IFERROR(MATCH(1,{above@1:${years}},0),0)`,
      'integer',
    ),
    named(
      'CutCap',
      ['Cap, section 5B', 'The 19-pay premium for the policy cut off at the ending year.'],
      allowance?.cap?.premium ?? 0,
      `IF({cutAnnuity@1}=0,0,${amount}*{wholeLife@1}/{lifeAnnuity@1})`,
    ),
    named(
      'CutAllowance',
      [
        'Allowance, section 5B',
        'CRVM’s allowance for that policy, less 15% of the excess (Standard Valuation Law section 5B).',
      ],
      allowance?.amount ?? 0,
      `IF({cutAnnuity@1}=0,0,MAX(0,${allowed}-[TermCost]))`,
    ),
    named(
      'CutShare',
      ['Net share of gross, section 5B', '(PVB + allowance) / PVG at issue, for that policy.'],
      ratio,
      'IF([EndingYear]=0,0,({cutBenefits@0}+[CutAllowance])/{cutGross@0})',
    ),
  ]
}

/** Standard Valuation Law section 5B. Its columns are zero after the ending year, which moves with the cash values. */
export function excessPremiumCalculation({ reserves, printedCashValues }: Valuation): Calculation {
  const { basis, ordinary, excessPremium, terminal } = reserves
  const { years, maturityValue } = ordinary.valued.policy
  const cut = excessPremium?.reserves
  const available = tabulate(years, (index) =>
    index === years - 1 ? maturityValue : (printedCashValues[index + 1] ?? 0),
  )
  const cutOff = (
    key: string,
    words: [string, string],
    values: Vector | undefined,
    formula: Quantity['formula'],
  ): Quantity =>
    byDuration(
      key,
      words,
      tabulate(years + 1, (time) => values?.[time] ?? 0),
      { formula },
    )
  const until = (step: Formula, atEnd: Formula): Formula => `IF({year}<[EndingYear],${step},${atEnd})`
  const toEnding = 'to the ending year'
  const premium = '[CutShare]*{plan.gross}'
  return {
    cells: cells(reserves),
    columns: [
      byYear('available', ['Cash value or endowment', 'from the policy form'], available, {
        format: 'cents',
        formula: (year) =>
          year === years ? '{benefits}' : year < printedCashValues.length ? '{form.cashValue}' : '0',
      }),
      byYear(
        'above',
        ['Above the excess', '1 if it is'],
        available.map((value) => Number(value > excessOf(reserves))),
        {
          format: 'integer',
          formula: 'IF({available}>[Excess],1,0)',
        },
      ),
      cutOff(
        'cutBenefits',
        ['PVB, section 5B', `${toEnding}, with its cash value`],
        cut?.valued.benefits,
        until(benefitStep('cutBenefits'), 'IF({year}=[EndingYear],{available},0)'),
      ),
      cutOff(
        'cutAnnuity',
        ['ä, section 5B', toEnding],
        cut?.valued.annuity,
        until(premiumStep(basis, 'cutAnnuity', '{plan.due+1}'), '0'),
      ),
      cutOff(
        'cutGross',
        ['PVG, section 5B', toEnding],
        cut?.valued.patternValues,
        until(premiumStep(basis, 'cutGross', '{plan.gross+1}'), '0'),
      ),
      byYear(
        'cutNet',
        ['Net premium, section 5B', 'share × G; the first less the allowance'],
        tabulate(years, (index) => cut?.netPremiums[index] ?? 0),
        {
          formula: (year) =>
            `IF({year}<=[EndingYear],${year === 1 ? lessAllowance(basis, premium, '[CutAllowance]') : premium},0)`,
        },
      ),
      cutOff(
        'cutReserve',
        ['Section 5B reserve', 'PVB − share × PVG, not below zero'],
        cut?.terminal,
        (time) => (time === 0 ? '0' : 'MAX(0,{cutBenefits}-[CutShare]*{cutGross})'),
      ),
      byDuration('terminal', ['Terminal reserve', 'the greater of the two reserves'], terminal, {
        formula: 'MAX({ordinary},{cutReserve})',
      }),
    ],
  }
}
