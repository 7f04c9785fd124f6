import { describe, expect, test } from 'vitest'
import { Valuation } from '../../../src-main/study/valuation'
import { expectWithin } from '../../support'
import { faces, paperStudy, resolved } from './support'

/** Designs whose discussants print no usable figures, against their formulas as they wrote them. */

const RETURNS = [0.12, -0.2, 0.05, 0.3, -0.04, 0.07, 0.15, -0.1, 0.02, 0.09]
const fixed = Valuation.of(paperStudy(undefined))
const V = fixed.reserves.terminal
const P = fixed.reserves.ordinary.netPremiums[0]
const A = fixed.reserves.ordinary.valued.benefits.map((value) => value / 1000)
const q = fixed.reserves.basis.deathRates

const years = (input, changes = {}) => resolved(paperStudy({ returns: RETURNS, ...input }, changes)).projected
const eachYear = (check) => RETURNS.forEach((rate, index) => check(rate, index, (1 + rate) / 1.03))

test('Cooper: the amount at risk plus the accumulated savings', () => {
  const found = years({ design: 'term-and-fund' })
  let fund = 0
  eachYear((rate, t) => {
    fund = (fund + V[t + 1] / 1.03 - V[t]) * (1 + rate)
    expectWithin(found[t].face, 1000 - V[t + 1] + fund, 1e-8)
  })
})

test('the Dutch design: premium and face are constant in units', () => {
  const found = years({ design: 'variable-premium' })
  let unit = 1
  eachYear((_, t, z) => {
    expectWithin(found[t].premiumFactor, unit, 1e-12)
    expectWithin(found[t].face, 1000 * (unit *= z), 1e-8)
  })
})

test('Randall’s accumulation formula, with cash values by equation B3', () => {
  const found = years({ design: 'unit-linked-face' })
  const { formulaValues } = fixed.nonforfeiture.values
  let [face, reserve] = [1000, 0]
  eachYear((rate, t, z) => {
    face *= z
    reserve = ((reserve + P) * (1 + rate) - q[t] * face) / (1 - q[t])
    const cash = reserve - ((V[t + 1] - formulaValues[t + 1]) * face) / 1000
    expectWithin(found[t].face, face, 1e-8)
    expectWithin(found[t].reserve, reserve, 1e-8)
    expectWithin(found[t].cashValue, Math.max(0, cash), 1e-8)
  })
})

test('the review: better returns exhaust Randall’s reserve sooner', () => {
  const firstNegative = (returns) =>
    years({ design: 'unit-linked-face', returns }).findIndex(({ reserve }) => reserve < 0)
  expect(firstNegative(0.09)).toBeGreaterThan(0)
  expect(firstNegative(0.04)).toBeGreaterThan(firstNegative(0.09))
})

describe('a set face', () => {
  test.each(['survivorship-fund', 'indefinite-period'])('%s follows Nesbitt’s equation (g)', (design) => {
    const found = years({ design, indexGrowth: 0.02 })
    let fund = 0
    eachYear((rate, t) => {
      const face = 1000 * 1.02 ** (t + 1)
      fund = ((P - (face * q[t]) / (1 + rate) + fund) * (1 + rate)) / (1 - q[t])
      expectWithin(found[t].face, face, 1e-8)
      expectWithin(found[t].reserve, fund, 1e-8)
    })
  })

  test('Cody’s matures when the fund reaches the face, and Nesbitt’s goes on', () => {
    const [cody, nesbitt] = ['indefinite-period', 'survivorship-fund'].map((design) =>
      years({ design, returns: 0.09 }),
    )
    expect(cody.at(-1).position.ending).toBe('matured')
    expect(cody).toHaveLength(nesbitt.findIndex(({ reserve }) => reserve >= 1000) + 1)
    expect(cody.at(-1).cashValue).toBeGreaterThanOrEqual(1000)
    expect(nesbitt).toHaveLength(45)
  })

  test('it ends with no value when the fund runs out', () => {
    const found = years({ design: 'indefinite-period', returns: 0 })
    expect(found.at(-1)).toMatchObject({ reserve: 0, cashValue: 0, position: { ending: 'exhausted' } })
    expect(found.at(-1).deathBenefit).toBeLessThan(1000)
    expect(found.at(-2).reserve).toBeGreaterThan(0)
  })

  test('a poor preliminary term year does not end it', () => {
    const found = years({ design: 'indefinite-period', returns: [0, 0.03] }, { reserves: { method: 'fpt' } })
    expect(found[0].reserve).toBeLessThan(0)
    expect(found.length).toBeGreaterThan(20)
  })
})

test.each([0, 1])('Edwards’s formula with r = %i', (r) => {
  const found = faces({ design: 'lagged-ratio', lagYears: r + 1, returns: RETURNS })
  const D = RETURNS.reduce((all, rate, t) => [...all, (all[t] * (1 - q[t])) / (1 + rate)], [1])
  const F = [1]
  for (let t = 1; t <= RETURNS.length; t++) {
    const s = t - r - 1
    const rate = RETURNS[s - 1]
    const released = s < 1 ? 0 : (F[s] * (V[s - 1] + P) * (rate - 0.03) * D[s - 1]) / ((1 + rate) * D[t - 1])
    F[t] = (F[t - 1] * V[t - 1] + P + released) / (V[t - 1] + P)
    expectWithin(found[t - 1], 1000 * F[t], 1e-8)
  }
})

test('Munro and Rudd’s variable paid-up insurance, without dividends', () => {
  const found = years({ design: 'equity-share', equityShare: 0.4, pivotalRate: 0.035 })
  let additions = 0
  eachYear((rate, t) => {
    const gain = (rate - 0.035) * (0.4 * V[t] + additions * A[t])
    expectWithin(found[t].deathBenefit, 1000 + additions + gain, 1e-8)
    additions += gain / A[t + 1]
    expectWithin(found[t].face, 1000 + additions, 1e-8)
  })
})

test.each([{ indexGrowth: 0.02 }, { creditedRate: 0.05 }])('Di Paolo’s equations 5 to 7, with %j', (aim) => {
  const found = years({ design: 'stabilization-fund', fundInterest: 0.04, ...aim })
  let [F, fund] = [1, 0]
  eachYear((rate, t) => {
    const [account, Y] = [F * V[t] + P, (V[t] + P / F) / (V[t] + P)]
    const j = Math.min(aim.creditedRate ?? (1.02 / Y) * 1.03 - 1, rate + (fund * 1.04) / account)
    fund = fund * 1.04 + (rate - j) * account
    F *= (Y * (1 + j)) / 1.03
    expectWithin(found[t].face, 1000 * F, 1e-8)
    expectWithin(found[t].sideFund, fund, 1e-8)
    expectWithin(found[t].deathBenefit, 1000 * F + fund, 1e-8)
  })
})

test('Turner’s faces do not depend on the reserve method', () => {
  const under = (method) => faces({ design: 'cash-value-ratio', returns: RETURNS }, { reserves: { method } })
  expect(under('crvm')).toEqual(under('net-level'))
})

test.each([
  ['semicontinuous', 1],
  ['continuous', 0.03 / 1.03 / Math.log(1.03)],
])('equations 30 to 35: %s', (timing, discounted) => {
  const { terminal, ordinary } = Valuation.of(paperStudy(undefined, { reserves: { timing } })).reserves
  const premium = discounted * ordinary.netPremiums[0]
  const found = faces({ returns: RETURNS }, { reserves: { timing } })
  let F = 1
  eachYear((_, t, z) => {
    F *= ((terminal[t] + premium / F) / (terminal[t] + premium)) * z
    expectWithin(found[t], 1000 * F, 1e-8)
  })
})

test('Appendix B’s equations B1 and B3', () => {
  const [a, b] = ['fixed-allowance', 'invested-allowance'].map((cashValueMethod) =>
    years({ cashValueMethod }),
  )
  const { expenseAllowance, valued } = fixed.nonforfeiture.values.minimum
  let unit = 1
  eachYear((_, t, z) => {
    const U = (expenseAllowance * valued.annuity[t + 1]) / valued.annuity[0]
    expectWithin(a[t].cashValue, Math.max(0, a[t].reserve - U), 1e-8)
    expectWithin(b[t].cashValue, Math.max(0, b[t].reserve - U * (unit *= z)), 1e-8)
  })
})

test('section VI: part fixed and part variable is the sum of two policies', () => {
  const [mixed, whole] = [years({ fixedShare: 0.25 }), years({})]
  eachYear((_, t) => {
    expectWithin(mixed[t].face, 250 + 0.75 * whole[t].face, 1e-8)
    expectWithin(mixed[t].reserve, 0.25 * V[t + 1] + 0.75 * whole[t].reserve, 1e-8)
  })
})
