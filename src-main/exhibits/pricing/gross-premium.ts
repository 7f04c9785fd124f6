import { presentValues } from '../../engine/present-values'
import {
  type Contract,
  netOutgo,
  policyValues,
  premiumDue,
  runningExpense,
} from '../../engine/pricing/contract'
import { interimValue, interpolatedValue, type PolicyYear } from '../../engine/pricing/interim'
import { planAge } from '../../study/plan'
import { checkYear, type Pricing, resolvePricing } from '../../study/pricing/pricing'
import type { Valuation } from '../../study/valuation'
import { dollars } from '../describe/words'
import type { Exhibit, Figure } from '../exhibit'
import { AGE, figure, lineChart, when, YEAR, yearRows } from '../parts'
import { fixedBenefitWarning, money, pricingStatement, pricingWarnings, subjectWithFace } from './describe'

const MONTHS = 12

function summary(pricing: Pricing, reserveAtIssue: number): Figure[] {
  const { contract, netContract, equivalencePremium, premiumSource } = pricing
  return [
    figure('grossPremium', 'Gross premium', contract.premium, 'cents'),
    figure('netPremium', 'Net premium', netContract.premium, 'cents'),
    figure('expenseLoading', 'Expense loading', contract.premium - netContract.premium, 'cents'),
    ...when(
      premiumSource !== 'equivalence' && equivalencePremium !== undefined,
      figure('equivalencePremium', 'Premium by equivalence', equivalencePremium ?? 0, 'cents'),
    ),
    ...when(
      premiumSource !== 'equivalence',
      figure('reserveAtIssue', 'Gross premium reserve at issue', reserveAtIssue, 'cents'),
    ),
  ]
}

function grossPremiumExhibit(pricing: Pricing, valuation: Valuation): Exhibit {
  const { study } = valuation
  const { contract, netContract, basis } = pricing
  const [gross, net] = [policyValues(contract, basis), policyValues(netContract, basis)]
  const table = {
    columns: [
      YEAR,
      AGE,
      money('grossPremium', 'Gross premium'),
      money('netPremium', 'Net premium'),
      money('expenses', 'Expenses'),
      money('grossPremiumReserve', 'Gross premium reserve'),
      money('netPremiumReserve', 'Net premium reserve'),
      money('expenseReserve', 'Expense reserve'),
    ],
    rows: yearRows(contract.years, planAge(study), (year) => ({
      grossPremium: premiumDue(contract, year - 1),
      netPremium: premiumDue(netContract, year - 1),
      expenses: runningExpense(contract, year - 1),
      grossPremiumReserve: gross[year],
      netPremiumReserve: net[year],
      expenseReserve: gross[year] - net[year],
    })),
  }
  return {
    id: 'gross-premium',
    title: 'Gross premium and reserves',
    subject: subjectWithFace(study, contract.face),
    basis: pricingStatement(pricing, valuation),
    summary: summary(pricing, gross[0]),
    ...table,
    notes: [
      'The expense reserve is the gross premium reserve less the net premium reserve. Where it is negative, it is the deferred acquisition cost. All three are on the pricing basis, without lapses, and none is the statutory reserve.',
      'The expenses shown are paid at the same times as premiums, for as long as the cover lasts. The expense per claim is paid besides, on death and on maturity.',
      ...when(
        pricing.premiumSource !== 'equivalence',
        'The premium is not set by equivalence, so the loading and the expense reserve include its profit or loss.',
      ),
    ],
    warnings: [
      ...pricingWarnings(pricing, study),
      ...fixedBenefitWarning(study),
      ...when(
        gross[0] >= 0.005,
        `The premium does not pay for the plan on this basis: it falls short by ${dollars(gross[0])} at issue.`,
      ),
    ],
    charts: [
      lineChart('Reserves at the end of each year', 'Dollars', table, [
        'grossPremiumReserve',
        'netPremiumReserve',
      ]),
      lineChart('Expense reserve', 'Dollars', table, ['expenseReserve']),
    ],
  }
}

function interimExhibit(pricing: Pricing, valuation: Valuation, year: number): Exhibit {
  const { contract, netContract, basis } = pricing
  checkYear('pricing.interimYear', year, contract.years)
  const policyYear = (valued: Contract): PolicyYear => {
    const payments = netOutgo(valued)
    return { basis, payments, index: year - 1, closing: presentValues(basis, payments)[year] }
  }
  const [gross, net] = [policyYear(contract), policyYear(netContract)]
  const [grossGroup, netGroup] = [{ group: 'Gross premium reserve' }, { group: 'Net premium reserve' }]
  return {
    id: 'interim-reserves',
    title: `Reserves through year ${year}`,
    subject: subjectWithFace(valuation.study, contract.face),
    basis: pricingStatement(pricing, valuation),
    summary: [],
    columns: [
      { key: 'month', heading: 'Months elapsed', format: 'integer' },
      { key: 'year', heading: 'Years from issue', format: 'duration' },
      money('grossPremiumReserve', 'Exact', grossGroup),
      money('interpolatedGrossPremiumReserve', 'Interpolated', grossGroup),
      money('netPremiumReserve', 'Exact', netGroup),
      money('interpolatedNetPremiumReserve', 'Interpolated', netGroup),
    ],
    rows: Array.from({ length: MONTHS + 1 }, (_, month) => ({
      month,
      year: year - 1 + month / MONTHS,
      grossPremiumReserve: interimValue(gross, month / MONTHS),
      interpolatedGrossPremiumReserve: interpolatedValue(gross, month / MONTHS),
      netPremiumReserve: interimValue(net, month / MONTHS),
      interpolatedNetPremiumReserve: interpolatedValue(net, month / MONTHS),
    })),
    notes: [
      'Month 0 is just after any premium and expenses due at the start of the year. Exact values take deaths as uniform over the year; interpolated ones lie on a straight line from month 0 to month 12.',
    ],
    warnings: fixedBenefitWarning(valuation.study),
  }
}

export function grossPremiumExhibits(valuation: Valuation): Exhibit[] {
  const pricing = resolvePricing(valuation)
  const { interimYear } = pricing.input
  return [
    grossPremiumExhibit(pricing, valuation),
    ...(interimYear ? [interimExhibit(pricing, valuation, interimYear)] : []),
  ]
}
