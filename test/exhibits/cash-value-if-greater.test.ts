import fc from 'fast-check'
import { expect, test } from 'vitest'
import { exhibitsOf, expectWithin, refusalOf, rowAt, summaryOf } from '../support'

/** Equation numbers are Baillie's, TSA 15 (1963). */

const income = ({
  age = 35,
  years = 30,
  maturityValue = 1600,
  interest = 0.03,
  plan = {},
  reserves = {},
  ...more
} = {}) => ({
  format: 1,
  lives: [{ issueAge: age, sex: 'male' }],
  plan: { kind: 'endowment', years, maturityValue, cashValueIfGreater: true, ...plan },
  reserves: { mortality: '1958 CSO', interest, method: 'net-level', ...reserves },
  nonforfeiture: { mortality: '1958 CSO', interest },
  ...more,
})

const rate = fc.integer({ min: 4, max: 24 }).map((quarters) => quarters / 400)
const plans = fc.record({
  age: fc.integer({ min: 20, max: 55 }),
  years: fc.integer({ min: 10, max: 35 }),
  maturityValue: fc.integer({ min: 1100, max: 2500 }),
  interest: rate,
})
const deathRates = (source) =>
  exhibitsOf(source, 'mortality')['reserve-mortality'].rows.map(({ deathRate }) => deathRate)

test('equations 2, 3, 4 and 7 hold after the crossover', () => {
  fc.assert(
    fc.property(plans, fc.integer({ min: 0, max: 100 }), fc.boolean(), (drawn, extra, returned) => {
      const plan = returned
        ? { returnOfPremium: true, grossPremium: (0.8 * drawn.maturityValue) / drawn.years }
        : {}
      const source = income({ ...drawn, plan, reserves: { maturityReserve: drawn.maturityValue + extra } })
      const exhibit = exhibitsOf(source)['cash-value-if-greater']
      const { crossoverYear: a, netLevelPremium: P, adjustedPremium: cP } = summaryOf(exhibit)
      const [q, i, n] = [deathRates(source), drawn.interest, drawn.years]
      expect(a).toBeLessThan(n)
      for (let t = Math.max(a, 1); t < n; t++) {
        const [now, next] = [rowAt(exhibit, t), rowAt(exhibit, t + 1)]
        expectWithin((now.reserve + P) * (1 + i) + next.tontineIncrement, next.reserve, 1e-7, '2')
        expectWithin((now.cashValue + cP) * (1 + i), next.cashValue, 1e-7, '3')
        let [annuity, endowment] = [0, 1]
        for (let r = t; r < n; r++)
          [annuity, endowment] = [annuity + endowment, (endowment * (1 - q[r])) / (1 + i)]
        expectWithin(now.surrenderCharge, (cP - P) * annuity + endowment * extra, 1e-7, '4')
        const discount = (1 + i) ** (t - n)
        expectWithin(
          now.cashValue,
          discount * drawn.maturityValue - (cP * (1 - discount) * (1 + i)) / i,
          1e-7,
          '7',
        )
      }
    }),
    { numRuns: 50 },
  )
})

test('the shortcut’s reserve grows at interest alone after its crossover', () => {
  const exhibit = exhibitsOf(income())['cash-value-if-greater']
  const { shortcutCrossoverYear, shortcutPremium } = summaryOf(exhibit)
  for (let t = shortcutCrossoverYear; t < 30; t++) {
    expectWithin(
      (rowAt(exhibit, t).shortcutReserve + shortcutPremium) * 1.03,
      rowAt(exhibit, t + 1).shortcutReserve,
      1e-7,
    )
  }
})

test('k = 1/1649 makes a 3% reserve grow at 3 1/16% (equations 11 and 12)', () => {
  const exhibit = exhibitsOf(income({ surrenderCharge: { k: 1 / 1649 } }))['interest-only-charge']
  const { growthRate, netLevelPremium: P, maturityReserve } = summaryOf(exhibit)
  expectWithin(growthRate, 0.030625, 1e-12)
  expectWithin(rowAt(exhibit, 26).reserve, ((rowAt(exhibit, 25).reserve + P) * 1649) / 1600, 1e-7)
  const discount = 1.030625 ** -5
  expectWithin(
    rowAt(exhibit, 25).reserve,
    discount * maturityReserve - (P * (1 - discount) * 1.030625) / 0.030625,
    1e-7,
  )
  expectWithin(rowAt(exhibit, 30).cashValue, 1600, 1e-9)
})

test('the largest k complies, and a larger one is marked', () => {
  const charged = (surrenderCharge) => exhibitsOf(income({ surrenderCharge }))['interest-only-charge']
  const { largestK, k } = summaryOf(charged({}))
  expect(k).toBe(largestK)
  expect(charged({}).marks).toEqual([])
  expect(charged({ k: largestK * 1.001 }).marks).not.toEqual([])
})

test('Rosser’s criterion agrees with a direct search, on either side of the change of rate', () => {
  const sides = new Set()
  fc.assert(
    fc.property(plans, rate, fc.integer({ min: 1, max: 25 }), (drawn, ultimate, period) => {
      const { years: n, maturityValue, interest: initial } = drawn
      fc.pre(period < n)
      const source = income({ ...drawn, interest: [{ rate: initial, years: period }, { rate: ultimate }] })
      const q = deathRates(source)
      // The reserve at a trial crossover `a`: insured to then, and at interest alone after it.
      const reserveAt = (a) => {
        const roll = (P, until) => {
          let fund = 0
          for (let t = 0; t < until; t++) {
            fund = (fund + P) * (1 + (t < Math.min(a, period) ? initial : ultimate))
            if (t < a) fund = (fund - 1000 * q[t]) / (1 - q[t])
          }
          return fund
        }
        return roll((maturityValue - roll(0, n)) / (roll(1, n) - roll(0, n)), a)
      }
      const searched = Array.from({ length: n }, (_, a) => a).findLast((a) => reserveAt(a) <= 1000)
      const exhibits = exhibitsOf(source)
      expect(summaryOf(exhibits['crossover-criterion']).crossoverYear).toBe(searched)
      if (searched >= period)
        expect(summaryOf(exhibits['cash-value-if-greater']).shortcutCrossoverYear).toBe(searched)
      sides.add(searched > period)
    }),
    { numRuns: 60 },
  )
  expect(sides.size).toBe(2)
})

test('combinations with no meaning are refused by name', () => {
  const key = (changes) => refusalOf(() => exhibitsOf(income(changes))).key
  expect(key({ nonforfeiture: undefined })).toBe('plan.cashValueIfGreater')
  expect(key({ plan: { returnOfPremium: true } })).toBe('plan.grossPremium')
  expect(key({ reserves: { maturityReserve: 1500 } })).toBe('reserves.maturityReserve')
  expect(key({ maturityValue: 1000, surrenderCharge: {} })).toBe('surrenderCharge')
  expect(key({ surrenderCharge: { k: 0.4 } })).toBe('surrenderCharge.k')
  expect(key({ reserves: { timing: 'continuous' }, surrenderCharge: {} })).toBe('reserves.timing')
})
