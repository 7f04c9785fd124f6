import { mapValues, sumBy } from 'lodash-es'
import { UNIT } from '../../engine/policy'
import { NOISE } from '../../engine/variable-life/equilibrium'
import { claimValues, extraPremium } from '../../engine/variable-life/guarantee'
import { levelReturn } from '../../engine/variable-life/projection'
import { planAge } from '../../study/plan'
import type { Valuation } from '../../study/valuation'
import type { VariableLife } from '../../study/variable-life'
import { interestName } from '../describe/basis'
import type { Chart, Column, Exhibit, Figure, Row } from '../exhibit'
import { AGE, figure, lineChart, perThousand, when, YEAR, yearRows } from '../parts'
import { CASH_VALUE_METHOD_NAMES, heading, PER_INITIAL } from './describe'
import { endingSentence, faults } from './faults'

/** A fund shared among ever fewer survivors can grow so large that it would flatten every other line. */
const MOST_DRAWN = 3

function rows({ study }: Valuation, { contract, projected }: VariableLife): Row[] {
  return yearRows(projected.length, planAge(study), (number) => {
    const year = projected[number - 1]
    return {
      return: year.rate,
      levelReturn: levelReturn(contract, year) ?? null,
      netPremium: year.tabular.premium * year.premiumFactor,
      face: year.face,
      deathBenefit: year.deathBenefit + year.shortfall,
      guaranteePayment: contract.minimumDeathBenefit === undefined ? null : year.shortfall,
      reserve: year.reserve,
      sideFund: year.position.sideFund === undefined ? null : year.sideFund,
      cashValue: contract.cash ? year.cashValue : null,
      fixedReserve: contract.reserves[number],
    }
  })
}

function columns(found: readonly Row[]): Column[] {
  const sameAsFace = found.every((row) => Math.abs(Number(row.deathBenefit) - Number(row.face)) < NOISE)
  const listed: Column[] = [
    YEAR,
    AGE,
    { key: 'return', heading: 'Return', format: 'share' },
    { key: 'levelReturn', heading: 'Return to hold the face', format: 'share' },
    perThousand('netPremium', 'Net premium'),
    perThousand('face', 'Face'),
    perThousand('deathBenefit', 'Death benefit', { hidden: sameAsFace }),
    perThousand('guaranteePayment', 'Of which guarantee', {
      hidden: !found.some((row) => row.guaranteePayment),
    }),
    perThousand('reserve', 'Reserve'),
    perThousand('sideFund', 'Of which side fund'),
    perThousand('cashValue', 'Cash value'),
    perThousand('fixedReserve', 'Fixed plan’s reserve'),
  ]
  return listed.map((column) =>
    found.every((row) => row[column.key] === null) ? { ...column, hidden: true } : column,
  )
}

function summary({ reserves }: Valuation, { contract, projected }: VariableLife): Figure[] {
  const { valued } = reserves.ordinary
  const values = claimValues(valued)
  const cost = sumBy(projected, ({ tabular, shortfall }) => values[tabular.index] * shortfall)
  const faces = projected.map(({ face }) => face)
  return [
    figure('lowestFace', 'Lowest face', Math.min(...faces), 'cents'),
    figure('highestFace', 'Highest face', Math.max(...faces), 'cents'),
    ...when(
      contract.minimumDeathBenefit !== undefined,
      figure('guaranteeCost', 'Guarantee: single premium', cost),
      figure('guaranteePremium', 'Guarantee: annual premium', extraPremium(valued, cost)),
    ),
  ]
}

function designNotes(valuation: Valuation, { input, contract, projected }: VariableLife): string[] {
  const { ordinary, input: basis } = valuation.reserves
  const onCashValues = input.design === 'cash-value-ratio'
  const workedBack = contract.years.some(
    ({ premium, index }) => Math.abs(premium - ordinary.netPremiums[index]) > 1e-6,
  )
  const { interest = basis.interest } = valuation.study.nonforfeiture ?? {}
  const balancesReserve = contract.design.indefinite || input.design === 'unit-linked-face'
  return [
    ...when(
      onCashValues,
      'The net premium is the one that carries each cash value to the next, with negative values taken as zero.',
    ),
    ...when(
      onCashValues && interestName(interest) !== interestName(basis.interest),
      'The cash values that set the face earn a rate other than the assumed one. The difference falls on the company.',
    ),
    ...when(
      !onCashValues && workedBack,
      'Where the law raises the fixed plan’s reserve above its formula value, the net premium is the one that carries each reserve to the next.',
    ),
    ...when(
      input.design === 'lagged-ratio',
      'The side fund is excess interest that has not reached the face. It is not paid on death, surrender or maturity.',
    ),
    ...when(
      balancesReserve &&
        projected.some(({ tabular, position }) => tabular.survival === 0 && !position.ending),
      'Nobody survives the last year, so its reserve is the face plus what is left of the fund after claims.',
    ),
  ]
}

function maturityNote({ reserves }: Valuation, { projected, returns }: VariableLife): string[] {
  const { face, reserve, tabular, position } = projected[projected.length - 1]
  const followsFace = Math.abs(reserve - (face * reserves.terminal[returns.length]) / UNIT) < 0.005
  return when(
    !followsFace && !position.ending && tabular.survival > 0,
    'A survivor of the last year is paid the reserve, if it is above zero. In this design it is not in proportion to the face.',
  )
}

function notes(valuation: Valuation, variable: VariableLife): string[] {
  const { input, contract } = variable
  return [
    PER_INITIAL,
    ...when(
      contract.design.levelZ,
      'The return to hold the face is the one that would leave it, at the end of the year, where it was a year before.',
    ),
    ...when(
      valuation.reserves.input.timing !== 'curtate',
      'Claims are paid at death, on a face that moves with the account during the year. The face shown is that at its end.',
    ),
    ...when(
      input.cashValueMethod !== 'proportional',
      `Cash values follow alternative ${CASH_VALUE_METHOD_NAMES[input.cashValueMethod]}.`,
    ),
    ...when(
      input.minimumDeathBenefit !== undefined,
      'The guarantee’s cost is for these returns alone, on the reserve basis; a simulation averages it over many. The reserve includes nothing for the guarantee.',
    ),
    ...designNotes(valuation, variable),
    ...maturityNote(valuation, variable),
  ]
}

function chart(table: Pick<Exhibit, 'columns' | 'rows'>, { projected }: VariableLife): Chart {
  const most =
    MOST_DRAWN * Math.max(...projected.map(({ face, tabular }) => Math.abs(face) + tabular.closing))
  const drawn = table.rows.map((row) =>
    mapValues(row, (cell, key) =>
      ['reserve', 'cashValue'].includes(key) && Math.abs(Number(cell)) > most ? null : cell,
    ),
  )
  const keys = ['face', 'deathBenefit', 'reserve', 'cashValue', 'fixedReserve']
  return lineChart('Face and values', 'Per 1,000', { ...table, rows: drawn }, keys)
}

export function benefitsExhibit(valuation: Valuation, variable: VariableLife): Exhibit {
  const found = rows(valuation, variable)
  const table = { columns: columns(found), rows: found }
  const { marks, warnings } = faults(variable.projected)
  const head = heading(valuation, variable)
  return {
    id: 'variable-life',
    title: 'Variable benefits',
    ...head,
    summary: summary(valuation, variable),
    ...table,
    notes: notes(valuation, variable),
    warnings: [
      ...warnings,
      ...endingSentence(variable.projected, variable.returns.length),
      ...(head.warnings ?? []),
    ],
    marks,
    charts: [chart(table, variable)],
  }
}
