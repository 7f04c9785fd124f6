import { expect, test } from 'vitest'
import { exhibitsOf, expectWithin, refusalOf, rowAt, summaryOf } from '../support'

/** The basis of Hoskins's discussion of Connolly, TSA 9 (1957). */
const solve = (issueAge, section = {}, plan = {}) =>
  exhibitsOf({
    format: 1,
    lives: [{ issueAge, sex: 'male' }],
    plan: { kind: 'whole-life', ...plan },
    reserves: { mortality: '1941 CSO', interest: 0.025, method: 'net-level' },
    splitInterest: { initialRate: 0.03, ultimateRate: 0.025, levelRate: 0.0275, ...section },
  })['split-interest']

test.each([
  [20, undefined, 31],
  [35, undefined, 23],
  [50, undefined, 16],
  [35, 20, 22],
])('Hoskins: at age %i with premium years %s, the period is %i', (age, premiumYears, period) => {
  expect(summaryOf(solve(age, {}, { premiumYears })).period).toBe(period)
})

test('a gross premium is matched: Hoskins’s 12.10 at age 20 belongs to 23 years', () => {
  expect(summaryOf(solve(20, { target: { kind: 'gross-premium' }, grossPremium: 12.1 })).period).toBe(23)
})

test('the split reserve passes the 2.5% one where Hoskins’s table has it do so', () => {
  // His reserves are below at year 23 and above at 25 for 31 years; below at 10 and above at 15 for 23.
  expect([23, 24]).toContain(summaryOf(solve(20)).exceedsUltimateAfter)
  const exhibit = solve(20, { target: { kind: 'period', years: 23 } })
  const year = summaryOf(exhibit).exceedsUltimateAfter
  expect(year).toBeGreaterThanOrEqual(10)
  expect(year).toBeLessThan(15)
  expect(rowAt(exhibit, year).overUltimate).toBeLessThan(0)
  expect(rowAt(exhibit, year + 1).overUltimate).toBeGreaterThan(0)
})

test('Friedman’s premium, accumulated, falls short of the ultimate reserve by the deficiency reserve', () => {
  const [year, grossPremium] = [15, 19]
  const { targetPremium } = summaryOf(solve(35, { target: { kind: 'reserve', year }, grossPremium }))
  const source = {
    format: 1,
    lives: [{ issueAge: 35, sex: 'male' }],
    plan: { kind: 'whole-life' },
    reserves: { mortality: '1941 CSO', interest: 0.025 },
  }
  const table = exhibitsOf(source, 'mortality')['reserve-mortality'].rows
  const accumulated = table
    .slice(0, year)
    .reduce((fund, { deathRate }) => ((fund + targetPremium) * 1.03 - 1000 * deathRate) / (1 - deathRate), 0)
  const deficiency = ((targetPremium - grossPremium) * table[year].N) / table[year].D
  expect(deficiency).toBeGreaterThan(1)
  expectWithin(accumulated + deficiency, rowAt(solve(35), year).ultimateReserve, 1e-8)
})

test('with a sufficient gross premium, the split reserve meets the ultimate one near the chosen year', () => {
  const { exceedsUltimateAfter } = summaryOf(
    solve(35, { target: { kind: 'reserve', year: 15 }, grossPremium: 30 }),
  )
  expect(Math.abs(exceedsUltimateAfter - 15)).toBeLessThanOrEqual(1)
})

test('a target out of reach is flagged, and a missing one refused', () => {
  expect(solve(35, { levelRate: 0.04 }).warnings[0]).toMatch(/No period reaches/)
  expect(refusalOf(() => solve(35, { target: { kind: 'gross-premium' } })).key).toBe(
    'splitInterest.grossPremium',
  )
  expect(refusalOf(() => solve(35, { ultimateRate: 0.03 })).key).toBe('splitInterest.ultimateRate')
})
