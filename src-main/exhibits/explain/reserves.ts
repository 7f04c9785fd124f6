import type { ExcessPremium } from '../../engine/reserves/excess-premium'
import type { BasicReserves } from '../../study/reserves'
import type { Valuation } from '../../study/valuation'
import { basisFigures, rateSource } from './basis'
import type { CashValueFigures } from './cash-values'
import { formula } from './formula'
import { atEnd, because, Glossary, inYear, type Series, valuationLaw, type Working } from './glossary'
import { mortalityFigures } from './mortality'
import { netPremiumFigures, planFigures, termFigures } from './plan'
import type { FormFigures } from './policy-form'
import { type MethodFigures, methodFigures } from './reserve-method'
import { defineStatementReserves } from './statement-reserves'
import { notation, sign } from './symbols'

/** Asked for only where the study has cash values. */
export interface CashSide {
  readonly cash: () => CashValueFigures
  readonly form: () => FormFigures
}

export interface ReserveFigures {
  readonly glossary: Glossary
  readonly ordinary: MethodFigures
  /** The reserves held: section 5B's, where greater. */
  readonly terminal: Series
  readonly mean: Series
  readonly minimum?: MethodFigures
}

function basicFigures(
  glossary: Glossary,
  { study }: Valuation,
  reserves: BasicReserves,
  { cash }: CashSide,
  name: string,
): MethodFigures {
  const { input, mortality, basis, ordinary, statedPolicy } = reserves
  const on = basisFigures(glossary, basis, mortalityFigures(glossary, study, mortality), rateSource(name))
  const terms = termFigures(glossary, study, ordinary.valued, {
    greater: { stated: statedPolicy.deathBenefits, cashValue: (year) => cash().cashValue(year) },
    maturityNote:
      input.maturityReserve === undefined ? undefined : 'The reserve at maturity that the study states.',
  })
  return methodFigures(glossary, ordinary, planFigures(glossary, ordinary.valued, on, terms))
}

function excessFigures(
  glossary: Glossary,
  { excess, endingYear, reserves }: ExcessPremium,
  { plan }: MethodFigures,
  { form }: CashSide,
): MethodFigures {
  const { valued } = reserves
  const inner = glossary.within({ prefix: 'excess', qualifier: 'section 5B', mark: notation('′', '\\prime') })
  const law = valuationLaw('5B')
  const excessPremium = glossary.single('excessPremium', () => ({
    label: 'Excess first-year premium',
    sign: sign('X'),
    value: excess,
    working: () => ({
      formula: plan.grossPremium && formula`${plan.grossPremium(1)} − ${plan.grossPremium(2)}`,
      law,
    }),
  }))
  const maturityValue = inner.single('maturityValue', () => ({
    label: atEnd('Value at the assumed ending date', endingYear),
    sign: sign('M'),
    value: valued.policy.maturityValue,
    format: 'cents',
    working: () => ({
      formula: formula`${endingYear === plan.valued.policy.years ? plan.maturityValue() : form().cashValue(endingYear)}`,
      notes: [
        'The policy is cut off at the first anniversary whose cash value or endowment is above the excess premium.',
      ],
      law,
    }),
  }))
  return methodFigures(
    inner,
    reserves,
    planFigures(inner, valued, plan.on, { ...plan, maturityValue }),
    excessPremium,
  )
}

export function reserveFigures(valuation: Valuation, cashSide: CashSide): ReserveFigures {
  const { reserves } = valuation
  const { excessPremium, deficiency, statedPolicy } = reserves
  const glossary = new Glossary('reserves')
  const ordinary = basicFigures(glossary, valuation, reserves, cashSide, 'reserve')
  netPremiumFigures(glossary, ordinary.plan)
  const excess = excessPremium && excessFigures(glossary, excessPremium, ordinary, cashSide)
  const endingYear = excessPremium?.endingYear ?? 0
  const excessIn = (year: number): MethodFigures | undefined =>
    year > 0 && year <= endingYear ? excess : undefined
  const greater = (key: 'terminal' | 'mean', year: number): Working => {
    const other = excessIn(year)
    if (!other) return ordinary[key](year).working()
    return {
      formula: formula`max(${ordinary[key](year)}, ${other[key](year)})`,
      notes: [
        `The first premium exceeds the second, so through year ${endingYear} the reserve is the greater of two.`,
      ],
      law: valuationLaw('5B'),
    }
  }
  const terminal = glossary.series('terminalReserve', [0, statedPolicy.years], (time) => ({
    label: atEnd(excess ? 'Terminal reserve held' : 'Terminal reserve', time),
    sign: sign(excess ? 'HV' : 'V', time),
    value: reserves.terminal[time],
    format: 'cents',
    working: () => greater('terminal', time),
  }))
  const mean = glossary.series('meanReserve', [1, statedPolicy.years], (year) => ({
    label: inYear(excess ? 'Mean reserve held' : 'Mean reserve', year),
    sign: sign(excess ? 'HMV' : 'MV', year),
    value: reserves.mean(year),
    format: 'cents',
    working: () => greater('mean', year),
  }))
  glossary.series('excessPremiumReserve', [1, statedPolicy.years], (year) => ({
    label: atEnd('Section 5B reserve', year),
    sign: sign(notation('V′', "V'"), year),
    value: excessPremium?.reserves.terminal[year] ?? null,
    working: excessIn(year)?.terminal(year).working ?? because('Section 5B does not reach this year.'),
  }))
  const minimumBasis = glossary.within({ prefix: 'minimum', qualifier: 'minimum basis', mark: notation('*') })
  const minimum =
    deficiency?.minimum && basicFigures(minimumBasis, valuation, deficiency.minimum, cashSide, 'minimum')
  const figures = { glossary, ordinary, terminal, mean, minimum }
  defineStatementReserves(valuation, figures, cashSide)
  return figures
}
