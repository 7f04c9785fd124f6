import { deviation, mean } from 'd3-array'
import { refuse } from '../../engine/refusal'
import { claimValues, extraPremium } from '../../engine/variable-life/guarantee'
import { percentile, PERCENTILES, simulate, type Simulation } from '../../engine/variable-life/simulation'
import { spread, type Vector } from '../../engine/vectors'
import { planAge } from '../../study/plan'
import type { Valuation } from '../../study/valuation'
import type { VariableLife } from '../../study/variable-life'
import { resolveMarket, returnPaths } from '../../study/variable-life-returns'
import type { Chart, Column, Exhibit, Figure, Row } from '../exhibit'
import { formatCell } from '../format'
import { figure, when, YEAR, yearRows } from '../parts'
import type { BuildContext } from '../view'
import { heading, marketPhrase, PER_INITIAL, ratesPhrase } from './describe'

const percentileCells = (key: string, values: Vector): Row =>
  Object.fromEntries(PERCENTILES.map((percent, index) => [`${key}${percent}`, values[index]]))

const percentileColumns = (key: string, name: string): Column[] =>
  PERCENTILES.map((percent) => ({
    key: `${key}${percent}`,
    heading: percent === 50 ? 'Median' : `${percent}th`,
    format: 'dollars',
    group: `${name}, by percentile`,
  }))

function fanChart(title: string, byYear: readonly Vector[]): Chart {
  const [lowest, low, median, high, highest] = PERCENTILES.map((_, index) =>
    byYear.map((year) => year[index]),
  )
  return {
    kind: 'line',
    title,
    xLabel: YEAR.heading,
    yLabel: 'Per 1,000',
    x: byYear.map((_, index) => index + 1),
    series: [
      { label: 'Middle 90%', values: highest, lower: lowest },
      { label: 'Middle 50%', values: high, lower: low },
      { label: 'Median', values: median },
    ],
    format: 'dollars',
    // Decades of compounding would leave the early years unreadable on an even scale.
    logarithmic: Math.min(...lowest) > 0 && Math.max(...highest) > 20 * Math.min(...lowest),
  }
}

function guaranteeFigures({ reserves }: Valuation, { guaranteeCosts: costs }: Simulation): Figure[] {
  const cost = mean(costs) ?? 0
  const error = (deviation(costs) ?? 0) / Math.sqrt(costs.length)
  return [
    figure('guaranteeCost', 'Guarantee: mean single premium', cost),
    ...when(costs.length > 1, figure('guaranteeError', 'Its standard error', error)),
    figure('guaranteeCost95', 'Its 95th percentile', percentile(costs, 95)),
    figure('guaranteePremium', 'Guarantee: annual premium', extraPremium(reserves.ordinary.valued, cost)),
  ]
}

export function simulationExhibit(
  valuation: Valuation,
  variable: VariableLife,
  progress: BuildContext['progress'],
): Exhibit {
  const { contract, input } = variable
  const settings = input.simulation ?? refuse('variableLife.simulation', 'This needs a simulation. Add one.')
  const trend = spread(input.returns, contract.years.length)
  const paths = returnPaths(settings, settings.paths)
  const result = simulate(
    contract,
    { paths, trend, claimValues: claimValues(valuation.reserves.ordinary.valued) },
    progress,
  )
  const [valueKey, valueName] = contract.cash ? ['cashValue', 'Cash value'] : ['reserve', 'Reserve']
  const rows = yearRows(result.years.length, planAge(valuation.study), (year) => {
    const { face, value, ...shares } = result.years[year - 1]
    return { ...percentileCells('face', face), ...percentileCells(valueKey, value), ...shares }
  })
  const share = (key: string, title: string): Column => ({
    key,
    heading: title,
    format: 'share',
    group: 'Share of paths',
    hidden: !rows.some((row) => row[key]),
  })
  const guaranteed = contract.minimumDeathBenefit !== undefined
  const returns = `${formatCell(settings.paths, 'dollars')} simulated ${settings.paths === 1 ? 'path' : 'paths'} from seed ${settings.seed}: a trend of ${ratesPhrase(trend)}, with ${marketPhrase(resolveMarket(settings))}.`
  const head = heading(valuation, variable, returns)
  return {
    id: 'variable-life-simulation',
    title: 'Simulated benefits',
    ...head,
    summary: guaranteed ? guaranteeFigures(valuation, result) : [],
    columns: [
      YEAR,
      ...percentileColumns('face', 'Face'),
      ...percentileColumns(valueKey, valueName),
      share('belowInitialFace', 'Face under 1,000'),
      share('unsound', 'Unsound'),
      share('matured', 'Matured'),
      share('exhausted', 'Run out'),
    ],
    rows,
    notes: [
      `${PER_INITIAL} Each year’s percentiles are found separately, so no one path follows a column.`,
      ...when(
        contract.design.indefinite,
        'Percentiles are of the paths on which the policy was in force at the start of the year.',
      ),
      ...when(
        guaranteed,
        'The face is shown before the guarantee. Its cost is the claims that it adds, valued on the reserve basis with no lapses. It is an expected cost under these returns, not a market price or a statutory reserve.',
      ),
    ],
    warnings: [
      ...when(
        result.years.some(({ unsound }) => unsound > 0),
        'On some paths the design is unsound: it gives a negative reserve or face, or a face below the reserve.',
      ),
      ...(head.warnings ?? []),
    ],
    charts: [
      fanChart(
        'Face',
        result.years.map(({ face }) => face),
      ),
      fanChart(
        valueName,
        result.years.map(({ value }) => value),
      ),
    ],
  }
}
