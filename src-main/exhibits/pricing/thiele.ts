import { presentValues } from '../../engine/present-values'
import { eulerStep, forceOfMortality, rungeKuttaStep, solveThiele } from '../../engine/pricing/thiele'
import { resolvePricing } from '../../study/pricing/pricing'
import { resolveThiele } from '../../study/pricing/thiele'
import type { Valuation } from '../../study/valuation'
import { count } from '../describe/words'
import type { Column, Exhibit, Row } from '../exhibit'
import { figure, lineChart, when } from '../parts'
import { fixedBenefitWarning, money, pricingStatement, pricingWarnings, subjectWithFace } from './describe'

const COLUMNS: Column[] = [
  { key: 'year', heading: 'Years from issue', format: 'duration' },
  { key: 'force', heading: 'Force of mortality', format: 'probability' },
  money('reserve', 'Euler'),
  money('rungeKuttaReserve', 'Runge–Kutta'),
  money('annualReserve', 'Annual reserve'),
  money('eulerDifference', 'Euler less annual'),
  money('rungeKuttaDifference', 'Runge–Kutta less annual'),
]

const largest = (rows: readonly Row[], key: string): number =>
  Math.max(...rows.map((row) => Math.abs(Number(row[key]))))

export function thieleExhibit(valuation: Valuation): Exhibit {
  const { study } = valuation
  const pricing = resolvePricing(valuation)
  const problem = resolveThiele(pricing)
  const { stepsPerYear, outgo, basis, force } = problem
  const [euler, rungeKutta] = [solveThiele(problem, eulerStep), solveThiele(problem, rungeKuttaStep)]
  const annual = presentValues(basis, outgo)
  const row = (point: number): Row => {
    const [index, within] = [Math.floor(point / stepsPerYear), point % stepsPerYear]
    const anniversary = within === 0
    return {
      year: point / stepsPerYear,
      force: index < outgo.years ? forceOfMortality(problem, index, within / stepsPerYear) : null,
      reserve: euler[point],
      rungeKuttaReserve: rungeKutta[point],
      annualReserve: anniversary ? annual[index] : null,
      eulerDifference: anniversary ? euler[point] - annual[index] : null,
      rungeKuttaDifference: anniversary ? rungeKutta[point] - annual[index] : null,
    }
  }
  const yearly = { columns: COLUMNS, rows: annual.map((_, time) => row(time * stepsPerYear)) }
  return {
    id: 'thiele',
    title: 'Thiele’s equation',
    subject: subjectWithFace(study, pricing.contract.face),
    basis: [
      `The equation is solved backward from the end of cover, in ${count(stepsPerYear, 'step')} a year. The force of mortality ${force ? 'is the law’s own' : 'takes deaths as uniform within each year'}.`,
      ...pricingStatement(pricing, valuation),
    ],
    summary: [
      figure(
        'eulerDifference',
        'Euler: largest difference',
        largest(yearly.rows, 'eulerDifference'),
        'cents',
      ),
      figure(
        'rungeKuttaDifference',
        'Runge–Kutta: largest difference',
        largest(yearly.rows, 'rungeKuttaDifference'),
        'cents',
      ),
    ],
    columns: COLUMNS,
    rows: pricing.input.thiele?.anniversariesOnly ? yearly.rows : euler.map((_, point) => row(point)),
    notes: [
      'Each is the gross premium reserve. Halving the step halves the error of Euler’s method, and divides that of the Runge–Kutta method (Radau IIA, third order) by eight.',
      ...when(
        basis.discounting.timing !== 'continuous',
        'Premiums are annual, so the reserve jumps on each anniversary. It is shown before the jump.',
      ),
      ...when(
        force && basis.discounting.timing !== 'curtate',
        'The annual reserve takes deaths as uniform within each year, and the law does not. A small difference therefore remains at any step.',
      ),
    ],
    warnings: [...pricingWarnings(pricing, study), ...fixedBenefitWarning(study)],
    charts: [
      lineChart('Reserves on each anniversary', 'Dollars', yearly, [
        'reserve',
        'rungeKuttaReserve',
        'annualReserve',
      ]),
      lineChart('Difference from the annual reserve', 'Dollars', yearly, [
        'eulerDifference',
        'rungeKuttaDifference',
      ]),
    ],
  }
}
