import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { exhibitsOf, expectWithin, rowAt, summaryOf } from '../../support'
import { priced, pricedStudies, RUNS } from './plans'

const EXPERIENCE = { interest: [0.06, 0.05], mortalityMultiple: 0.8, lapseRate: [0.1, 0.04] }

const assetShares = (source) => exhibitsOf(source, 'asset-share')['asset-share']
const profitTests = (source, profitTest = {}, experience = EXPERIENCE) =>
  exhibitsOf({ ...source, experience: { ...experience, profitTest } }, 'profit-test')
const profit = (...inputs) => profitTests(...inputs)['profit-test']
const atPremium = (source, grossPremium) => ({ ...source, pricing: { ...source.pricing, grossPremium } })

describe('asset shares', () => {
  test('equal the gross premium reserve when experience is as assumed', () => {
    fc.assert(
      fc.property(pricedStudies, (source) => {
        const { equivalencePremium } = summaryOf(exhibitsOf(source, 'gross-premium')['gross-premium'])
        const { rows } = assetShares({ ...atPremium(source, equivalencePremium), experience: {} })
        for (const row of rows) expectWithin(row.assetShare, row.grossPremiumReserve, 1e-5)
      }),
      RUNS,
    )
  })

  test('lapses are paid the printed cash value', () => {
    const experience = {
      interest: 0.05,
      deathRate: 0.01,
      lapseRate: 0.2,
      opening: { year: 9, assetShare: 9000 },
    }
    const source = priced({ grossPremium: 1500 }, { experience })
    const cashValue = 100 * rowAt(exhibitsOf(source, 'policy-form')['policy-form'], 10).cashValue
    const fund = (9000 + 1500 * 0.95 - 40 - 10) * 1.05 - 0.01 * 100_150 - 0.99 * 0.2 * cashValue
    expectWithin(rowAt(assetShares(source), 10).assetShare, fund / (0.99 * 0.8), 1e-7)
  })

  test('name and mark the years in which a surrender loses money', () => {
    const { rows, marks, passages } = assetShares(
      priced({ expenses: { ofPremium: [1.5, 0.05] } }, { experience: EXPERIENCE }),
    )
    const losing = rows.filter((row) => row.assetShare !== null && row.assetShare < row.cashValue)
    expect(marks.map(({ row }) => rows[row])).toEqual(losing)
    expect(passages[0].paragraphs[0]).toMatch(/loses money at the end of years? 1\b/)
  })

  test('are blank once nobody is left, and name the table of experience', () => {
    const { rows, basis } = assetShares(
      priced({}, { experience: { mortality: '1980 CSO', mortalityMultiple: 0.5 } }),
    )
    expect(rows.at(-1)).toMatchObject({ inForce: 0, assetShare: null })
    expect(basis[0]).toContain('50.00% of the 1980 CSO')
  })
})

describe('profit test', () => {
  test('each year’s accounts add up, and profits accumulate to the asset share less the reserve', () => {
    fc.assert(
      fc.property(pricedStudies, (source) => {
        const { rows } = profit(source)
        for (const { premiums, interest, expenses, deathClaims, surrenders, reserveIncrease, profit } of rows)
          expectWithin(
            premiums + interest - expenses - deathClaims - surrenders - reserveIncrease,
            profit,
            1e-7,
          )
        const { assetShare, statutoryReserve, inForce } = rowAt(
          assetShares({ ...source, experience: EXPERIENCE }),
          15,
        )
        expectWithin(
          rows[14].cumulativeProfit * 1.06 * 1.05 ** 14,
          inForce * (assetShare - statutoryReserve),
          1e-6,
        )
      }),
      RUNS,
    )
  })

  test('on the pricing basis, profit is worth the gross premium reserve at issue, negated', () => {
    fc.assert(
      fc.property(pricedStudies, (unpriced) => {
        const source = atPremium(unpriced, 2000)
        const { reserveAtIssue } = summaryOf(exhibitsOf(source, 'gross-premium')['gross-premium'])
        expectWithin(summaryOf(profit(source, {}, {})).presentValue, -reserveAtIssue, 1e-6)
      }),
      RUNS,
    )
  })

  test('a solved premium meets its target', () => {
    fc.assert(
      fc.property(pricedStudies, fc.integer({ min: 2, max: 20 }), (source, targetBreakEvenYear) => {
        const terms = { discountRate: 0.08, targetMargin: 0.07, targetBreakEvenYear }
        const { premiumForMargin, premiumForBreakEven } = summaryOf(profit(source, terms))
        const at = (premium) => summaryOf(profit(atPremium(source, premium), terms))
        expectWithin(at(premiumForMargin).margin, 0.07, 1e-9)
        expect(at(premiumForBreakEven).breakEvenYear).toBeLessThanOrEqual(targetBreakEvenYear)
        expect(at(premiumForBreakEven - 0.01).breakEvenYear ?? Infinity).toBeGreaterThan(targetBreakEvenYear)
      }),
      RUNS,
    )
  })

  test('says so when no premium meets a target', () => {
    const source = priced({ expenses: { ofPremium: [1.1, 0.05] } })
    const exhibit = profit(source, { targetMargin: 0.95, targetBreakEvenYear: 1 })
    expect(summaryOf(exhibit)).not.toHaveProperty('premiumForMargin')
    expect(exhibit.warnings).toContain('There is no premium for a 95.00% margin.')
    expect(exhibit.warnings).toContain('There is no premium to break even by year 1.')
  })

  test('profit discounted at its internal rate of return is worth nothing', () => {
    const source = priced({ grossPremium: 1200, expenses: { ofPremium: [1.2, 0.05], perPolicy: [400, 40] } })
    const discountRate = summaryOf(profit(source)).internalRateOfReturn
    expectWithin(summaryOf(profit(source, { discountRate })).presentValue, 0, 1e-6)
  })

  test('holds the plan’s deficiency reserve, and warns of one that it does not hold', () => {
    const warns = (source) => profit(source).warnings.some((warning) => warning.includes('deficiency'))
    const onPlan = priced({}, { plan: { kind: 'whole-life', grossPremium: 7 }, experience: {} })
    const { terminalReserve, deficiencyReserve } = rowAt(exhibitsOf(onPlan, 'reserves').reserves, 5)
    expect(deficiencyReserve).toBeGreaterThan(0)
    expectWithin(
      rowAt(assetShares(onPlan), 5).statutoryReserve,
      100 * (terminalReserve + deficiencyReserve),
      1e-7,
    )
    expect([onPlan, priced({ grossPremium: 700 }), priced({ grossPremium: 2000 })].map(warns)).toEqual([
      false,
      true,
      false,
    ])
  })
})

describe('a variable plan', () => {
  const basis = { mortality: '1958 CSO', interest: 0.03 }
  const variable = (returns, pricing = {}) =>
    priced(
      { ...basis, ...pricing },
      {
        lives: [{ issueAge: 55, sex: 'male' }],
        reserves: { ...basis, method: 'net-level' },
        nonforfeiture: { ...basis, law: '1941' },
        variableLife: { design: 'defined-ratio', returns },
      },
    )

  test('makes no profit from net premiums on any returns, since the policyholder has the excess', () => {
    const { rows } = profit(variable([0.2, -0.15, 0.09], { expenses: {} }), {}, {})
    for (const row of rows) expectWithin(row.profit, 0, 1e-6)
  })

  test('needs a higher premium than a fixed plan, the more so the longer the break-even period, as Stein found', () => {
    const exhibit = profitTests(variable(0.06), { years: 30 }, { lapseRate: 0.05 })['break-even-premiums']
    const increases = [5, 10, 15, 20, 25, 30].map((year) => rowAt(exhibit, year).increase)
    expect(increases[0]).toBeGreaterThan(0)
    expect(increases).toEqual(increases.toSorted((first, second) => first - second))
  })
})

describe('gain by source', () => {
  const SOURCES = ['interest', 'expenses', 'mortality']
  const ORDERS = SOURCES.flatMap((first) => {
    const rest = SOURCES.filter((source) => source !== first)
    return [
      [first, ...rest],
      [first, ...rest.toReversed()],
    ]
  })
  const gain = (source, experience) => summaryOf(exhibitsOf({ ...source, experience }, 'gain').gain)

  test('all six orders give one total, which is the sum of the parts', () => {
    fc.assert(
      fc.property(pricedStudies, fc.integer({ min: 1, max: 20 }), fc.nat(500), (source, year, deaths) => {
        const actual = { interest: 0.07, expenses: { ofPremium: 0.1, perClaim: 400 } }
        const gains = ORDERS.map((order) =>
          gain(source, { ...actual, gain: { year, policies: 500, deaths, order } }),
        )
        for (const { interest, expenses, mortality } of gains)
          expectWithin(interest + expenses + mortality, gains[0].total, 1e-5)
      }),
      RUNS,
    )
  })

  test('in the last year, the claim expense on maturities counts', () => {
    const source = priced({}, { plan: { kind: 'endowment', years: 10 } })
    const { expenses, total } = gain(source, {
      expenses: { perClaim: 100 },
      gain: { year: 10, policies: 40 },
    })
    expectWithin(expenses, 40 * 50, 1e-6)
    expectWithin(total, 40 * 50, 1e-6)
  })
})
