import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { exhibitsOf, expectWithin, rowAt, summaryOf } from '../../support'
import { priced, pricedStudies, RUNS } from './plans'

const withPricing = (source, keys) => ({ ...source, pricing: { ...source.pricing, ...keys } })
const grossPremium = (source) => exhibitsOf(source, 'gross-premium')['gross-premium']
const thiele = (source, step) => exhibitsOf(withPricing(source, { thiele: { step } }), 'thiele').thiele

describe('gross premium', () => {
  test('a premium that is entered comes before the plan’s, and follows its pattern', () => {
    const plan = { kind: 'term', years: 10, grossPremium: [2, 3] }
    expect(summaryOf(grossPremium(priced({}, { plan }))).grossPremium).toBe(200)
    const entered = grossPremium(priced({ grossPremium: 100 }, { plan }))
    expect(rowAt(entered, 2).grossPremium).toBe(150)
    expect(entered.warnings[0]).toContain('does not pay for the plan')
  })

  test('each kind of expense loads a one-year endowment as it should', () => {
    const exhibit = grossPremium(priced({}, { plan: { kind: 'endowment', years: 1 } }))
    expectWithin(summaryOf(exhibit).grossPremium, (100_150 / 1.04 + 200 + 100) / 0.4, 1e-7)
  })

  test('the net premium reserve is the net level reserve on the same basis', () => {
    fc.assert(
      fc.property(pricedStudies, (source) => {
        const { mortality, interest, timing, select } = source.pricing
        const same = { ...source, reserves: { mortality, interest, timing, select, method: 'net-level' } }
        const statutory = exhibitsOf(same, 'reserves').reserves.rows
        for (const { year, netPremiumReserve } of grossPremium(same).rows)
          expectWithin(netPremiumReserve, 100 * statutory[year - 1].terminalReserve, 1e-6)
      }),
      RUNS,
    )
  })

  test('reserves between anniversaries agree with Thiele’s equation', () => {
    fc.assert(
      fc.property(pricedStudies, fc.integer({ min: 1, max: 20 }), (source, interimYear) => {
        const { rows } = exhibitsOf(withPricing(source, { interimYear }), 'gross-premium')['interim-reserves']
        const stepped = thiele(source, 1 / 12)
        for (const { year, grossPremiumReserve } of rows.slice(1))
          expectWithin(grossPremiumReserve, rowAt(stepped, year).rungeKuttaReserve, 0.01)
        expect(rows[0].interpolatedGrossPremiumReserve).toBe(rows[0].grossPremiumReserve)
      }),
      RUNS,
    )
  })

  test('month 0 holds the year’s premium, less its expenses', () => {
    const exhibits = exhibitsOf(priced({ interimYear: 5 }), 'gross-premium')
    const [before, year] = [4, 5].map((at) => rowAt(exhibits['gross-premium'], at))
    expectWithin(
      exhibits['interim-reserves'].rows[0].grossPremiumReserve,
      before.grossPremiumReserve + year.grossPremium - year.expenses,
      1e-7,
    )
  })
})

describe('Thiele’s equation', () => {
  const order = (coarse, fine) => Math.log2(Math.abs(coarse / fine))

  test('converges on the annual reserve at first and third order', () => {
    fc.assert(
      fc.property(pricedStudies, (source) => {
        // Without interest, the solution is too simple to leave an error to measure.
        fc.pre(source.pricing.interest !== 0)
        const [coarse, fine] = [0.1, 0.05].map((step) => summaryOf(thiele(source, step)))
        expectWithin(order(coarse.eulerDifference, fine.eulerDifference), 1, 0.05)
        expectWithin(order(coarse.rungeKuttaDifference, fine.rungeKuttaDifference), 3, 0.1)
      }),
      RUNS,
    )
  })

  test('converges on the closed form for a constant force', () => {
    const source = priced(
      {
        mortality: { makeham: { a: 0.06, b: 0, c: 1 } },
        interest: Math.expm1(0.04),
        timing: 'continuous',
        grossPremium: 1000,
        expenses: {},
      },
      { plan: { kind: 'term', years: 10 } },
    )
    const exact = ((6000 - 1000) * (1 - Math.exp(-1))) / 0.1
    const [coarse, fine] = [0.1, 0.05].map((step) => thiele(source, step).rows[0])
    expectWithin(order(coarse.reserve - exact, fine.reserve - exact), 1, 0.01)
    expectWithin(order(coarse.rungeKuttaReserve - exact, fine.rungeKuttaReserve - exact), 3, 0.01)
  })

  test.each(['2017 CSO', 'Illustrative Life Table'])(
    'is stable to the end of the %s in whole years',
    (mortality) => {
      for (const { rungeKuttaReserve } of thiele(priced({ mortality, timing: 'continuous' }), 1).rows)
        expectWithin(rungeKuttaReserve, 50_000, 51_000)
    },
  )

  test('a multiple of a law is valued on its yearly rates', () => {
    const exhibit = thiele(
      priced(
        { mortality: 'Standard Ultimate Life Table', mortalityMultiple: 2 },
        { plan: { kind: 'term', toAge: 90 } },
      ),
      0.05,
    )
    expect(exhibit.basis[0]).toContain('uniform')
    expect(summaryOf(exhibit).rungeKuttaDifference).toBeLessThan(0.01)
  })
})
