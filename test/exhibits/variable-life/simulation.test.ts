import { deviation, mean } from 'd3-array'
import { expect, test } from 'vitest'
import { isSlow, studyReport } from '../../../src-main/reports'
import { returnPaths } from '../../../src-main/study/variable-life-returns'
import { paperStudy } from '../../engine/variable-life/support'
import { exhibitsOf, expectWithin, rowAt, summaryOf } from '../../support'

const VIEW = 'variable-life-simulation'
const source = (simulation, input = {}) =>
  paperStudy({ returns: 0.07, simulation, ...input }, { plan: { kind: 'endowment', years: 25 } })
const simulated = (simulation, input = {}) => exhibitsOf(source(simulation, input), VIEW)[VIEW]

test('a seed fixes the result, and another seed changes it', () => {
  expect(simulated({ paths: 50, seed: 7 }).rows).toEqual(simulated({ paths: 50, seed: 7 }).rows)
  expect(simulated({ paths: 50, seed: 8 }).rows).not.toEqual(simulated({ paths: 50, seed: 7 }).rows)
})

test.each([{ volatility: 0 }, { model: 'market-cycle', volatility: 0, cycleAmplitude: 0 }])(
  'with %j every path is the trend',
  (market) => {
    const found = exhibitsOf(
      source({ paths: 5, ...market }, { returns: [0.1, -0.2, 0.02], minimumDeathBenefit: 1000 }),
    )
    found['variable-life'].rows.forEach(({ face, cashValue }, index) => {
      expectWithin(found[VIEW].rows[index].face5, face, 1e-8)
      expectWithin(found[VIEW].rows[index].cashValue95, cashValue, 1e-8)
    })
    expectWithin(summaryOf(found[VIEW]).guaranteeCost, summaryOf(found['variable-life']).guaranteeCost, 1e-9)
  },
)

test('the unit value’s percentiles are those of the lognormal distribution', () => {
  const row = rowAt(simulated({ paths: 10_000 }, { design: 'variable-premium' }), 16)
  const center = 16 * (Math.log(1.07 / 1.03) - 0.15 ** 2 / 2)
  // Three standard errors of a 5th percentile from 10,000 paths, where the logarithm's deviation is 0.6.
  for (const [percent, score] of [
    [5, -1.6449],
    [25, -0.6745],
    [50, 0],
    [95, 1.6449],
  ])
    expectWithin(Math.log(row[`face${percent}`] / 1000), center + 0.6 * score, 0.04)
})

test('the cycle and random factors do not drift from the trend', () => {
  const levels = returnPaths({ model: 'market-cycle', seed: 1 }, 2000).map((path) =>
    Array.from({ length: 40 }, () => Math.log((1 + path(0.09)) / 1.09)).reduce((total, step) => total + step),
  )
  expectWithin(mean(levels), 0, 0.01)
  // Two independent price levels, each with a variance of 0.1²/2 from the cycle and 0.05² from the random factor.
  expectWithin(deviation(levels), Math.sqrt(2 * (0.1 ** 2 / 2 + 0.05 ** 2)), 0.01)
})

test('a chosen path is one of the simulation’s, whatever the plan', () => {
  const pathRows = (usePath) =>
    exhibitsOf(source({ paths: 3, usePath }), 'variable-life')['variable-life'].rows
  const faces = [1, 2, 3].map((path) => pathRows(path)[19].face).sort((one, other) => one - other)
  expectWithin(rowAt(simulated({ paths: 3 }), 20).face50, faces[1], 1e-9)
  const longer = exhibitsOf(paperStudy({ returns: 0.07, simulation: { usePath: 2 } }), 'variable-life')[
    'variable-life'
  ]
  expect(longer.rows.slice(0, 25).map((row) => row.return)).toEqual(pathRows(2).map((row) => row.return))
})

test('paths of an indefinite design mature or run out', () => {
  const last = simulated({ paths: 200 }, { design: 'indefinite-period', returns: 0.03 }).rows.at(-1)
  expect(last.matured).toBeGreaterThan(0)
  expect(last.exhausted).toBeGreaterThan(0)
})

test('many paths run as a job that reports its progress', () => {
  expect([100, 10_000].map((paths) => isSlow(source({ paths }), [VIEW]))).toEqual([false, true])
  const shares = []
  studyReport(source({ paths: 10 }), {
    output: 'json',
    views: [VIEW],
    progress: (share) => shares.push(share),
  })
  expect(shares).toEqual([0.4, 0.8, 1])
})
