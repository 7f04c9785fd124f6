import { paidUpAmount } from '../../engine/nonforfeiture/guaranteed-values'
import type { Valuation } from '../../study/valuation'
import { when } from '../parts'
import { basisFigures, presentValueSeries, rateSource } from './basis'
import { formula, over } from './formula'
import { atEnd, Glossary, nonforfeitureLaw, type Quantity, type Series, type Working } from './glossary'
import { minimumFigures } from './minimum'
import { mortalityFigures } from './mortality'
import { benefitFlow, benefitSign, planFigures, type PlanFigures, termFigures } from './plan'
import { scaleFigures } from './scales'
import { notation, sign } from './symbols'

export interface CashValueFigures {
  readonly glossary: Glossary
  readonly plan: PlanFigures
  readonly formulaValue: Series
  readonly cashValue: Series
  /** What a year adds to the formula value: its factor, or else its adjusted premium. */
  readonly premium: Series
  readonly adjustedPremium: Series
  /** The single premium for the remaining benefits. */
  readonly paidUpCost: Series
}

export const CASH_VALUE_RATE = rateSource('cash value')
export const ULTIMATE_RATE =
  'The cash value basis’s last rate, which the study applies as soon as premiums stop.'

/** A value's own working, inside the floor at zero. */
export function flooredWorking(unfloored: Quantity): Working {
  const working = unfloored.working()
  return {
    ...working,
    formula: formula`max(0, ${working.formula ?? unfloored})`,
    notes: [
      ...(working.notes ?? []),
      ...when((unfloored.value ?? 0) < 0, 'The formula gives less than zero, so the value is zero.'),
    ],
  }
}

export function paidUpWorking(value: Quantity, cost: Quantity): Working {
  if (cost.value === 0) return { notes: ['No benefit remains to be bought.'] }
  return { formula: formula`1000 × ${over(value, cost)}`, law: nonforfeitureLaw('4') }
}

function paidUpCosts(glossary: Glossary, { nonforfeiture }: Valuation, plan: PlanFigures): Series {
  const { input, policy, options } = nonforfeiture
  if (input.paidUpInterest === 'same') return plan.benefits
  const inner = glossary.within({ prefix: 'paidUp', qualifier: 'at the last rate', mark: notation('ᵘ', 'u') })
  const on = basisFigures(inner, nonforfeiture.paidUpBasis, plan.on, ULTIMATE_RATE)
  return presentValueSeries(inner, 'benefitValue', on, {
    ...benefitFlow(policy, plan),
    sign: (time) => benefitSign(plan.valued, on, time),
    values: options.paidUpCosts,
  })
}

export function cashValueFigures(valuation: Valuation, statutoryReserve: Series): CashValueFigures {
  const { study, nonforfeiture } = valuation
  const { input, mortality, basis, statedPolicy, policy, values, options } = nonforfeiture
  const { minimum } = values
  const years = [1, policy.years] as const
  const glossary = new Glossary('nonforfeiture')
  const source =
    input.paidUpInterest === 'same'
      ? CASH_VALUE_RATE
      : `${CASH_VALUE_RATE} The last rate applies once premiums end.`
  const on = basisFigures(glossary, basis, mortalityFigures(glossary, study, mortality), source)
  const cashValue: Series = glossary.series('cashValue', years, (year) => ({
    label: atEnd('Cash value before rounding', year),
    sign: sign('CV', year),
    value: values.cashValues[year],
    working: () => flooredWorking(formulaValue(year)),
  }))
  const greater = { stated: statedPolicy.deathBenefits, cashValue }
  const plan = planFigures(
    glossary,
    minimum.valued,
    on,
    termFigures(glossary, study, minimum.valued, { greater }),
  )
  const legal = minimumFigures(glossary, minimum, plan)
  const { factor, formulaValue } = scaleFigures({ ...legal, glossary, values, plan, statutoryReserve })
  const paidUpCost = paidUpCosts(glossary, valuation, plan)
  glossary.series('minimumCashValue', years, (year) => ({
    label: atEnd('Minimum cash value', year),
    sign: sign('MCV', year),
    value: Math.max(0, minimum.formulaValues[year]),
    working: () => flooredWorking(legal.minimumValue(year)),
  }))
  glossary.series('paidUp', years, (year) => ({
    label: atEnd('Paid-up insurance without rounding', year),
    sign: sign('PU', year),
    value: paidUpAmount(values.cashValues[year], options.paidUpCosts[year]),
    working: () => paidUpWorking(cashValue(year), paidUpCost(year)),
  }))
  const hasFactors = values.factors && values.scale.kind !== 'minimum'
  return {
    glossary,
    plan,
    formulaValue,
    cashValue,
    premium: hasFactors ? factor : legal.adjustedPremium,
    adjustedPremium: legal.adjustedPremium,
    paidUpCost,
  }
}
