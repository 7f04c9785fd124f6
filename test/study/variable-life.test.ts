import { expect, test } from 'vitest'
import { DESIGN_IDS, DESIGNS } from '../../src-main/engine/variable-life/designs'
import { Valuation } from '../../src-main/study/valuation'
import { variableLifePath } from '../../src-main/study/variable-life'
import designs from '../../resources/variable-life-designs.json'
import { exhibitsOf, expectWithin, refusalOf, study } from '../support'

const variable = (input = {}, changes = {}) =>
  study({ variableLife: { returns: 0.07, ...input }, ...changes })
const pathOf = (input, changes = {}) => variableLifePath(Valuation.of(variable(input, changes)))
const ENDOWMENT = { kind: 'endowment', years: 20 }

test.each([
  ['variableLife.returns', { returns: -1 }],
  ['variableLife.returns[1]', { returns: [0.1, -1.2] }],
  ['variableLife.returns', { returns: 9 }],
  ['variableLife.returns', { returns: undefined }],
  ['variableLife.design', { design: 'other' }],
  ['variableLife.faceChangeLimit', { faceChangeLimit: 0.06 }],
  ['variableLife.indexGrowth', { design: 'lagged-ratio', indexGrowth: 0.02 }],
  ['variableLife.creditedRate', { design: 'stabilization-fund', indexGrowth: 0.02, creditedRate: 0.05 }],
  ['variableLife.fixedShare', { design: 'indefinite-period', fixedShare: 0.5 }],
  ['variableLife.minimumDeathBenefit', { design: 'survivorship-fund', minimumDeathBenefit: 1000 }],
  ['variableLife.cashValueMethod', { design: 'paid-up-additions', cashValueMethod: 'fixed-allowance' }],
  ['variableLife.design', { design: 'cash-value-ratio' }, { nonforfeiture: undefined }],
  ['variableLife.lapseYear', { lapseYear: 5 }, { nonforfeiture: undefined }],
  ['variableLife.lapseYear', { lapseYear: 20 }, { plan: ENDOWMENT }],
  ['variableLife.lapseYear', { lapseYear: 1 }, { plan: { kind: 'whole-life', premiumYears: 1 } }],
  ['variableLife.design', { design: 'one-year-term' }, { plan: { ...ENDOWMENT, deathBenefit: [0, 1000] } }],
  ['variableLife.simulation.paths', { simulation: { paths: 100_001 } }],
  ['variableLife.simulation.usePath', { simulation: { paths: 10, usePath: 11 } }],
  ['variableLife.simulation.cycleYears', { simulation: { cycleYears: 5 } }],
  [
    'plan.deathBenefit',
    { design: 'indefinite-period' },
    { plan: { ...ENDOWMENT, deathBenefit: [500, 1000] } },
  ],
  ['plan.returnOfPremium', {}, { plan: { ...ENDOWMENT, grossPremium: 40, returnOfPremium: true } }],
  [
    'plan.cashValueIfGreater',
    { design: 'defined-difference' },
    { plan: { ...ENDOWMENT, cashValueIfGreater: true } },
  ],
  ['reserves', {}, { reserves: undefined }],
  ['reserves.mortality', {}, { nonforfeiture: { mortality: '1980 CSO', interest: 0.04 } }],
])('refuses %s in %j', (key, input, changes = {}) => {
  expect(refusalOf(() => exhibitsOf(variable(input, changes))).key).toBe(key)
})

test('each design is named, and is offered only the variations that it can carry', () => {
  expect(Object.keys(designs)).toEqual([...DESIGN_IDS])
  for (const id of DESIGN_IDS) {
    expect(designs[id].inputs.includes('cashValueMethod'), id).toBe(DESIGNS[id].proportional === true)
    expect(designs[id].inputs.includes('fixedShare'), id).toBe(!DESIGNS[id].indefinite)
  }
})

test('a profit test’s path has the exhibit’s figures, with the guarantee', () => {
  const input = { returns: [-0.2, 0.1], minimumDeathBenefit: 1000 }
  const changes = { plan: ENDOWMENT, policyForm: { firstCashYear: 3 } }
  const path = pathOf(input, changes)
  const { rows } = exhibitsOf(variable(input, changes))['variable-life']
  expect(path.deathBenefits).toEqual(rows.map(({ face }) => expect.closeTo(Math.max(1000, face), 9)))
  expect(path.reserves).toEqual([0, ...rows.map(({ reserve }) => reserve)])
  expect(path.cashValues).toEqual([0, 0, 0, ...rows.slice(2).map(({ cashValue }) => cashValue)])
  expect(path.premiumFactors).toEqual(new Array(20).fill(1))
  expectWithin(path.maturityValue, rows[19].face, 1e-9)
})

test('the path’s premiums follow the face in the variable premium design', () => {
  const { premiumFactors, deathBenefits } = pathOf({ design: 'variable-premium' })
  expectWithin(premiumFactors[5], deathBenefits[4] / 1000, 1e-12)
})

test('the path is refused where the design ends the policy early', () => {
  expect(refusalOf(() => pathOf({ design: 'indefinite-period' })).message).toMatch(
    /ends the policy in year \d+/,
  )
})

test('a retirement income plan’s benefit stays at least its cash value', () => {
  const plan = { ...ENDOWMENT, maturityValue: 1600, cashValueIfGreater: true }
  const { deathBenefits, cashValues } = pathOf({ returns: [0.2, -0.1, 0.08] }, { plan })
  deathBenefits.forEach((benefit, index) =>
    expect(benefit).toBeGreaterThanOrEqual(cashValues[index + 1] - 1e-6),
  )
  expectWithin(deathBenefits[19], cashValues[20], 1e-6)
})

test.each([
  [
    'split interest',
    { reserves: { mortality: '2017 CSO', interest: [{ rate: 0.04, years: 2 }, { rate: 0.03 }] } },
    [0.04, 0.04, 0.03],
  ],
  ['a floored reserve', { plan: { kind: 'term', years: 20, grossPremium: [2, 2, 2, 3, 3, 3, 4] } }, 0.035],
  [
    'two lives',
    {
      lives: [
        { issueAge: 60, sex: 'male' },
        { issueAge: 55, sex: 'female' },
      ],
    },
    0.035,
  ],
])('the face is level at the assumed rates with %s', (_, changes, returns) => {
  for (const benefit of pathOf({ returns }, changes).deathBenefits) expectWithin(benefit, 1000, 1e-7)
})
