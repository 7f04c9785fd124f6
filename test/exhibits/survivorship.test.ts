import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { studies } from '../arbitraries'
import { exhibitsOf, expectWithin, refusalOf, rowAt, study } from '../support'

const frasier = JSON.parse(readFileSync('resources/examples/40-frasier.json', 'utf8'))
const pairs = studies.filter(({ lives }) => lives.length === 2)

describe('Frasier, The Actuary, March 1978', () => {
  const exhibits = exhibitsOf(frasier)

  // The article multiplies values rounded to the cent by up to 1,000 policies: hence 5.
  test.each([
    [10, 157_950.17, 157_946.53, 169_884.63, 171_097.93],
    [20, 365_273.68, 365_270.78, 373_455.31, 374_284.02],
    [30, 429_465.49, 429_464.62],
  ])('block totals at year %i', (year, ...printed) => {
    const row = rowAt(exhibits['survivorship-block'], year)
    const keys = ['methodTwoCashValue', 'methodOneCashValue', 'methodTwoReserve', 'methodOneReserve']
    printed.forEach((total, index) => expectWithin(row[keys[index]], total, 5, keys[index]))
  })

  // The article carries each line forward rounded to two places.
  test.each([
    [1, [1000, 1000, 0.03, 10.64, 0, 0]],
    [2, [999.97, 989.33, 0.03, 11.47, 10.64, 0.06]],
    [6, [999.0, 937.64, 0.06, 15.47, 61.36, 0.51]],
  ])('decrements in year %i', (year, printed) => {
    const row = rowAt(exhibits['survivorship-decrements'], year)
    const keys = ['inForce', 'bothAlive', 'bothDie', 'oneDies', 'oneAlive', 'survivorDies']
    printed.forEach((lives, index) => expectWithin(row[keys[index]], lives, 0.005 * year, keys[index]))
  })

  test('on the lighter 1955-60 Basic table, Method II holds the larger reserve', () => {
    const block = exhibitsOf({
      ...frasier,
      survivorship: { experience: { mortality: '1955-60 Basic', select: true } },
    })['survivorship-block']
    for (const year of [10, 20]) expect(rowAt(block, year).excessReserve).toBeGreaterThan(0)
    expect(block.basis[0]).toContain('1955-60 Basic')
  })

  test('each state has a form, whose paid-up insurance is bought for the lives then alive', () => {
    expect(rowAt(exhibits['policy-form-both-alive'], 1).cashValue).toBe(0)
    const alone = rowAt(exhibits['policy-form-first-alive'], 10)
    expectWithin(alone.cashValue, 286.33, 0.01)
    const scale = { kind: 'entered', values: Array(10).fill(alone.cashValue) }
    const single = exhibitsOf({
      ...frasier,
      lives: [frasier.lives[0]],
      nonforfeiture: { ...frasier.nonforfeiture, scale },
    })
    expect(alone).toEqual(rowAt(single['policy-form'], 10))

    const both = rowAt(exhibits['policy-form-both-alive'], 10)
    const fresh = exhibitsOf({
      ...frasier,
      lives: frasier.lives.map((life) => ({ ...life, issueAge: 55 })),
    }).nonforfeiture
    expect(both.paidUp).toBe(Math.ceil((1000 * both.cashValue) / fresh.summary[0].value))
  })
})

test('swapping the lives changes nothing', () => {
  fc.assert(
    fc.property(pairs, fc.constantFrom('last-death', 'first-death'), (drawn, payableOn) => {
      const source = { ...drawn, plan: { ...drawn.plan, payableOn } }
      const [one, other] = [source, { ...source, lives: source.lives.toReversed() }].map((each) =>
        exhibitsOf(each),
      )
      one.reserves.rows.forEach((row, index) => {
        expectWithin(other.reserves.rows[index].terminalReserve, row.terminalReserve, 1e-8)
        expectWithin(
          other.nonforfeiture.rows[index].formulaValue,
          one.nonforfeiture.rows[index].formulaValue,
          1e-8,
        )
        expect(other.survivorship?.rows[index].secondAliveFormulaValue ?? 0).toBeCloseTo(
          one.survivorship?.rows[index].firstAliveFormulaValue ?? 0,
          7,
        )
      })
    }),
    { numRuns: 30 },
  )
})

test('both methods give the same block cash value on tabular mortality', () => {
  let compared = 0
  fc.assert(
    fc.property(pairs, (source) => {
      const exhibits = exhibitsOf(source)
      exhibits['survivorship-block'].rows.forEach(({ methodOneCashValue, methodTwoCashValue }, index) => {
        const values = Object.entries(exhibits.survivorship.rows[index]).filter(([key]) =>
          key.endsWith('FormulaValue'),
        )
        if (values.some(([, value]) => value < 0)) return
        expectWithin(methodOneCashValue, methodTwoCashValue, 1e-5)
        compared++
      })
    }),
    { numRuns: 30 },
  )
  expect(compared).toBeGreaterThan(500)
})

test('the 19-pay cap leaves a both-alive reserve at year 1 on ten-pay life', () => {
  const reserve = (method) =>
    rowAt(
      exhibitsOf({
        ...frasier,
        plan: { kind: 'whole-life', premiumYears: 10 },
        reserves: { ...frasier.reserves, method },
      }).survivorship,
      1,
    ).bothAliveReserve
  expectWithin(reserve('fpt'), 0, 1e-9)
  expect(reserve('crvm')).toBeGreaterThan(10)
  expect(reserve('crvm')).toBeLessThan(reserve('net-level'))
})

test('a life past its table’s end has no values, and one life has no block', () => {
  const { survivorship } = exhibitsOf({
    ...frasier,
    lives: [
      { issueAge: 70, sex: 'male' },
      { issueAge: 45, sex: 'male' },
    ],
  })
  expect(rowAt(survivorship, 30)).toMatchObject({
    bothAliveReserve: null,
    firstAliveReserve: null,
    secondAliveReserve: expect.any(Number),
  })
  expect(refusalOf(() => exhibitsOf(study({ survivorship: {} }))).key).toBe('survivorship')
})
