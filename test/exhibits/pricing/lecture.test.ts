import { describe, expect, test } from 'vitest'
import { describeCases, exhibitsOf, expectWithin, rowAt, summaryOf } from '../../support'

describeCases('pricing')

describe('lecture notes on policy values, after Dickson, Hardy and Waters, chapter 7', () => {
  test.each([
    [['interest', 'expenses', 'mortality'], -1854.27, 463.32],
    [['expenses', 'interest', 'mortality'], -1858.725, 467.775],
  ])('example 1, in the order %s', (order, interest, expenses) => {
    const { gain } = exhibitsOf({
      format: 1,
      lives: [{ issueAge: 40, sex: 'male' }],
      plan: { kind: 'term', years: 20 },
      pricing: {
        mortality: { firstAge: 40, rates: Array(20).fill(0.003) },
        interest: 0.05,
        face: 10_000,
        grossPremium: 90,
        expenses: { ofPremium: 0.03 },
      },
      experience: {
        interest: 0.04,
        deathRate: 0.002,
        expenses: { ofPremium: 0.025 },
        gain: { year: 4, policies: 990, order, openingReserve: 100, closingReserve: 125 },
      },
    })
    for (const [key, wanted] of Object.entries({ interest, expenses, mortality: 9776.25, total: 8385.3 }))
      expectWithin(summaryOf(gain)[key], wanted, 1e-6, key)
  })

  test('example 2: an asset share from an opening value', () => {
    const { rows } = exhibitsOf({
      format: 1,
      lives: [{ issueAge: 40, sex: 'male' }],
      plan: { kind: 'whole-life' },
      pricing: { mortality: 'Illustrative Life Table', interest: 0.06, face: 100, grossPremium: 0.98 },
      experience: {
        interest: 0.08,
        deathRate: 6 / 950,
        expenses: { perPolicy: 0.15 },
        opening: { year: 20, assetShare: 15 },
      },
    })['asset-share']
    expect(rows[0].year).toBe(21)
    expectWithin(rows[0].assetShare, 16.56947, 5e-6)
  })

  /** The lecture gives single premiums from age 45, not death rates. At 7% these rates reproduce them. */
  function exampleFour(year, cashValue) {
    const premiums = [
      0.3474, 0.35995, 0.37272, 0.38569, 0.39885, 0.41219, 0.42567, 0.4393, 0.45305, 0.46691, 0.48084,
      0.49484, 0.50888, 0.52294, 0.53699, 0.55102, 0.565, 0.57891, 0.59273, 0.60643, 0.61999,
    ]
    const rates = Array.from({ length: 150 }, (_, index) => {
      const [now, next] = [index, index + 1].map((at) => premiums[Math.min(at, premiums.length - 1)])
      return (1.07 * now - next) / (1 - next)
    })
    return exhibitsOf({
      format: 1,
      lives: [{ issueAge: 45, sex: 'male' }],
      plan: { kind: 'whole-life' },
      nonforfeiture: { mortality: { firstAge: 45, rates }, interest: 0.07 },
      alteration: { year, cashValue, face: 100_000 },
    }).alteration
  }

  test('example 4: paid-up and extended term after 10 years', () => {
    const options = exampleFour(10, 17_381.1)
    expectWithin(summaryOf(options).paidUp, 36_147.37, 0.005)
    expect(options.rows[1]).toMatchObject({ option: 'Extended term', deathBenefit: 100_000, years: 5 })
  })

  test('example 4: paid-up after 20 years, which the lecture misprints as 57,226.81', () => {
    expectWithin(summaryOf(exampleFour(20, 35_504.85)).paidUp, 57_266.81, 0.005)
  })

  test('example 3: the force of mortality is the law’s', () => {
    const { thiele } = exhibitsOf({
      format: 1,
      lives: [{ issueAge: 50, sex: 'male' }],
      plan: { kind: 'term', years: 15 },
      pricing: { mortality: { makeham: { a: 0.0003, b: 2.7e-6, c: 1.14 } }, interest: 0.05, thiele: {} },
    })
    expectWithin(rowAt(thiele, 14.5).force, 0.012939, 5e-7)
  })
})
