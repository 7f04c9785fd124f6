import { describe, expect, test } from 'vitest'
import { DESIGN_IDS } from '../../../src-main/engine/variable-life/designs'
import { variableLifePresets } from '../../../src-main/exhibits/variable-life/presets'
import { checkStudy } from '../../../src-main/study/check'
import { paperStudy } from '../../engine/variable-life/support'
import { exhibitsOf, expectWithin, rowAt, study, summaryOf } from '../../support'

const exhibits = (input, changes = {}) => exhibitsOf(paperStudy({ returns: 0.09, ...input }, changes))

test.each(DESIGN_IDS)('%s gives every exhibit in wild markets', (design) => {
  for (const plan of [
    { kind: 'whole-life' },
    { kind: 'term', years: 1 },
    { kind: 'endowment', years: 10, premiumYears: 1 },
  ]) {
    const variableLife = {
      design,
      returns: [-0.99, 2, -0.5, 0.3],
      simulation: { paths: 20, volatility: 0.6 },
    }
    expect(Object.keys(exhibitsOf(study({ plan, variableLife })))).toEqual(
      expect.arrayContaining(['variable-life', 'variable-life-illustration', 'variable-life-simulation']),
    )
  }
})

describe('benefits', () => {
  test('each unsound year is marked and named', () => {
    const { marks, warnings, rows } = exhibits({ design: 'one-year-term', returns: [0.03, -0.3, 0.03] })[
      'variable-life'
    ]
    expect(rows[1].face).toBeLessThan(0)
    expect(marks).toEqual([{ row: 1, key: 'face', reason: 'The face is negative.' }])
    expect(warnings).toEqual(['The face is negative in year 2.', 'The face is below the reserve in year 2.'])
    expect(exhibits({ design: 'unit-linked-face' })['variable-life'].warnings[0]).toMatch(
      /reserve is negative in years \d+ to 45/,
    )
    expect(exhibits({})['variable-life'].warnings).toEqual([])
  })

  test('a guarantee costs the claims that it adds', () => {
    const plan = { kind: 'term', years: 2 }
    const found = exhibits({ returns: -0.1, minimumDeathBenefit: 1000 }, { plan })['variable-life']
    const [first, second] = found.rows.map(({ face }) => 1000 - face)
    // The 1958 CSO rates at 55 and 56.
    const cost = (0.013 * first) / 1.03 + (0.987 * 0.01421 * second) / 1.03 ** 2
    expectWithin(summaryOf(found).guaranteeCost, cost, 1e-9)
    expectWithin(summaryOf(found).guaranteePremium, cost / (1 + 0.987 / 1.03), 1e-9)
    expectWithin(found.rows[1].deathBenefit, 1000, 1e-9)
    expect(summaryOf(exhibits({ minimumDeathBenefit: 1000 })['variable-life']).guaranteeCost).toBe(0)
  })

  test('equations 26 and 28: Y moves the units and Z their value', () => {
    const { rows } = exhibits({ returns: [0.2, -0.1, 0.05] })['variable-life-factors']
    rows.slice(1).forEach((row, index) => {
      expectWithin(row.units, rows[index].units * row.yFactor, 1e-9)
      expectWithin(row.unitValue, rows[index].unitValue * row.zFactor, 1e-12)
    })
  })

  test('equation 32: the face at mid-year', () => {
    const found = exhibits({}, { reserves: { timing: 'semicontinuous' } })
    const { previousFace, yFactor } = rowAt(found['variable-life-factors'], 7)
    expectWithin(
      rowAt(found['variable-life-interim'], 7).month6,
      previousFace * yFactor * Math.sqrt(1.09 / 1.03),
      1e-9,
    )
  })
})

describe('the policy form', () => {
  test('per 1,000 of actual face it is the fixed plan’s, whatever face the form states', () => {
    const page = exhibits({}, { policyForm: { face: 50_000 } })['variable-life-form']
    expect(page.rows).toEqual(exhibits({})['policy-form'].rows)
    expect(page.form.particulars).toContainEqual({
      label: 'Values are for',
      value: 'Each $1,000 of actual face amount',
    })
  })

  test.each([{ design: 'paid-up-additions' }, { cashValueMethod: 'fixed-allowance' }])(
    'there is no such table with %j',
    (input) => {
      expect(exhibits(input)['variable-life-form']).toBeUndefined()
    },
  )

  test('Di Paolo’s three returns give the faces of the paper’s Table 2', () => {
    const found = exhibits({}, { policyForm: { face: 10_000 } })
    const row = rowAt(found['variable-life-illustration'], 10)
    expectWithin(row.deathBenefitAtZero, 8730, 10)
    expectWithin(row.deathBenefitAtTwice, 11_480, 10)
    expect(row.cashValueAtAssumed).toBe(rowAt(found['policy-form'], 10).cashValue)
  })
})

test('equations 48 to 53: benefits after a lapse', () => {
  const found = exhibits({ lapseYear: 5 })
  const scale = rowAt(found['variable-life'], 5).face / 1000
  const form = rowAt(found['policy-form'], 5)
  const lapse = found['variable-life-lapse']
  expect(summaryOf(lapse)).toMatchObject({ termYears: form.termYears, termDays: form.termDays })
  const growth = (1.09 / 1.03) ** 3
  expect(rowAt(lapse, 8)).toMatchObject({
    fixedPaidUp: expect.closeTo(scale * form.paidUp, 8),
    variablePaidUp: expect.closeTo(scale * form.paidUp * growth, 8),
    fixedTerm: expect.closeTo(scale * 1000, 8),
    variableTerm: expect.closeTo(scale * 1000 * growth, 8),
  })
  expect(lapse.rows.filter(({ fixedTerm }) => fixedTerm !== null)).toHaveLength(form.termYears + 1)
})

describe('presets', () => {
  const source = paperStudy({
    design: 'capped-change',
    faceChangeLimit: 0.05,
    minimumDeathBenefit: 1000,
    returns: 0.09,
  })
  const presets = variableLifePresets(checkStudy(source))

  test('between them they hold every design', () => {
    const compared = presets.flatMap(({ comparison }) =>
      comparison.variants.map(({ changes }) => changes['variableLife.design']),
    )
    expect(compared).toEqual(expect.arrayContaining([...DESIGN_IDS]))
  })

  test.each(presets)('$title calculates every variant', ({ comparison }) => {
    const [row] = exhibitsOf({ ...source, comparison }, 'comparison').comparison.rows
    comparison.variants.forEach((_, index) => expect(row[`variant${index + 1}`]).toBeTypeOf('number'))
  })
})
