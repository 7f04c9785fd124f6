import { once, uniq, uniqBy } from 'lodash-es'
import { refuse } from '../../engine/refusal'
import type { Valuation } from '../../study/valuation'
import { formatCell } from '../format'
import { type CashValueFigures, cashValueFigures } from './cash-values'
import type { Explanation, FigureAddress, Notation, Step, Term } from './explanation'
import { inNumbers, inSymbols, numeral, printed, quantitiesIn } from './formula'
import type { Glossary, Quantity, Working } from './glossary'
import { formFigures } from './policy-form'
import { type ReserveFigures, reserveFigures } from './reserves'
import { notation } from './symbols'

const PREMIUMS = ['netSinglePremium', 'netLevelPremium', 'expenseAllowance']

/** By exhibit id: the keys of the columns and summary figures that can be explained. */
export const EXPLAINED: Readonly<Record<string, readonly string[]>> = {
  'policy-form': ['deathBenefit', 'cashValue', 'paidUp', 'termYears', 'termDays', 'pureEndowment'],
  nonforfeiture: [
    ...PREMIUMS,
    'amountOfInsurance',
    'deathBenefit',
    'adjustedPremium',
    'factor',
    'benefitValue',
    'formulaValue',
    'minimumCashValue',
    'cashValue',
    'paidUp',
  ],
  reserves: [
    ...PREMIUMS,
    'nineteenPayPremium',
    'netPremium',
    'terminalReserve',
    'meanReserve',
    'midTerminalReserve',
    'deficiencyReserve',
    'ordinaryReserve',
    'excessPremiumReserve',
    'cashValueFloor',
    'meanCashValueFloor',
    'halfCostFloor',
    'flooredTerminalReserve',
    'flooredMeanReserve',
  ],
}

interface Worked {
  readonly quantity: Quantity
  readonly working: Working
}

/** The workings to show, the figure's own last. */
function chain(quantity: Quantity): Worked[] {
  const working = quantity.working()
  return [...(working.first ? chain(working.first) : []), { quantity, working }]
}

const equals = (right: Notation, left?: Notation): Notation =>
  notation(`${left ? `${left.text} ` : ''}= ${right.text}`, `${left?.tex ?? '{}'} = ${right.tex}`)

/** A contract's rounded figure keeps its format; any other shows the digits that later steps use. */
function shown({ value, format }: Quantity): string {
  const formatted = formatCell(value, format).replaceAll(',', '')
  return value === null || Number(formatted) === value ? formatted.replace('-', '−') : printed(value)
}

function steps({ quantity, working: { formula, condition } }: Worked): Step[] {
  const { label, symbol } = quantity
  if (condition) return [{ label, formula: inSymbols(condition), worked: inNumbers(condition) }]
  if (!formula) return []
  const [worked, result] = [equals(inNumbers(formula)), equals(numeral(shown(quantity)))]
  const isBareNumber = /^= [\d.]+$/.test(worked.text)
  return [
    {
      label,
      formula: equals(inSymbols(formula), symbol),
      worked,
      result: isBareNumber ? worked : result,
    },
  ]
}

const term = ({ address, label, symbol, value, format }: Quantity): Term => ({
  address,
  label,
  symbol,
  value,
  format,
})

const identity = ({ address: { exhibit, key, year } }: Quantity): string => `${exhibit} ${key} ${year}`

function explanation(quantity: Quantity): Explanation {
  const workings = chain(quantity)
  const found = workings
    .filter((worked) => steps(worked).length > 0)
    .map((worked) => identity(worked.quantity))
  const used = workings.flatMap(({ working: { formula, condition = formula } }) =>
    condition ? quantitiesIn(condition) : [],
  )
  return {
    ...term(quantity),
    steps: workings.flatMap(steps),
    inputs: uniqBy(used, identity)
      .filter((input) => !found.includes(identity(input)))
      .map((input) => ({ ...term(input), shown: printed(input.value ?? 0) })),
    notes: uniq(workings.flatMap(({ working }) => working.notes ?? [])),
    law: uniq(workings.flatMap(({ working }) => working.law ?? [])),
  }
}

/** Explains any number of one valuation's figures. */
export function explainer(valuation: Valuation): (figure: FigureAddress) => Explanation {
  const cash: () => CashValueFigures = once(() =>
    cashValueFigures(valuation, (year) => reserves().ordinary.terminal(year)),
  )
  const form = once(() => formFigures(valuation, cash()))
  const reserves: () => ReserveFigures = once(() => reserveFigures(valuation, { cash, form }))
  const exhibits = new Map<string, () => { readonly glossary: Glossary }>([
    ['policy-form', form],
    ['nonforfeiture', cash],
    ['reserves', reserves],
  ])
  return (figure) => {
    const quantity = exhibits.get(figure.exhibit)?.().glossary.find(figure)
    if (!quantity) refuse('', 'The study as it now stands has no such figure. Choose another.')
    const explained = explanation(quantity)
    if ([explained, ...explained.inputs].some(({ value }) => value !== null && !Number.isFinite(value)))
      refuse(
        '',
        `“${quantity.label}” has no finite value on these inputs. Check the rates and amounts for extremes.`,
      )
    return explained
  }
}

export const explain = (valuation: Valuation, figure: FigureAddress): Explanation =>
  explainer(valuation)(figure)
