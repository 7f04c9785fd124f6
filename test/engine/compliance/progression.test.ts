import fc from 'fast-check'
import { expect, test } from 'vitest'
import { tightest } from '../../../src-main/engine/compliance/margin'
import { termValue } from '../../../src-main/engine/compliance/printed'
import { progression } from '../../../src-main/engine/compliance/progression'
import { discounting } from '../../../src-main/engine/interest'
import { cashValues } from '../../../src-main/engine/nonforfeiture/scales'
import { Valuation } from '../../../src-main/study/valuation'
import { expectWithin, study } from '../../support'

const minimumFor = (premiumYears) =>
  Valuation.of(study({ lives: [{ issueAge: 55, sex: 'male' }], plan: { kind: 'whole-life', premiumYears } }))
    .nonforfeiture.values.minimum

const linesOf = (values) => values.slice(1).map((cashValue, index) => ({ year: index + 1, cashValue }))

const marginOf = (found) => tightest(found.margins).margin

function expectLawful(found) {
  expect([found.earlyChange, found.shortPeriod]).toEqual([undefined, undefined])
  expect(tightest(found.floorMargins).margin).toBeGreaterThanOrEqual(0)
}

test('factors are found for any scale within the band of lawful ones', () => {
  const share = fc.integer({ min: 70, max: 100 }).map((percent) => percent / 100)
  const periods = fc.array(fc.record({ value: share, years: fc.integer({ min: 5, max: 9 }) }), {
    minLength: 1,
    maxLength: 4,
  })
  const noise = fc.array(fc.integer({ min: -199, max: 199 }), { minLength: 40, maxLength: 40 })
  fc.assert(
    fc.property(periods, noise, (stated, cents) => {
      const minimum = minimumFor(stated.reduce((total, { years }) => total + years, 0))
      const scale = cashValues(minimum, { kind: 'factors', unit: 'share', periods: stated })
      const values = scale.cashValues.map((value, time) => Math.max(0, value + (cents[time] ?? 0) / 100))
      const found = progression(minimum, linesOf(values))
      expectLawful(found)
      expect(marginOf(found)).toBeGreaterThanOrEqual(0)
    }),
    { numRuns: 40 },
  )
})

test('whatever the scale, the closest factors are lawful', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 2, max: 25 }),
      fc.array(fc.integer({ min: -10, max: 40 }), { maxLength: 25 }),
      (years, bumps) => {
        const minimum = minimumFor(years)
        const values = minimum.formulaValues.map((value, time) => Math.max(0, value + (bumps[time] ?? 0)))
        expectLawful(progression(minimum, linesOf(values)))
      },
    ),
    { numRuns: 60 },
  )
})

test('the margin matches a search over every lawful pattern of a 10-pay plan', () => {
  const minimum = minimumFor(10)
  const values = minimum.formulaValues.map((value, time) =>
    Math.max(0, value + ([0, 0, 9, 3, 14, 6, 12, 2, 7, 1][time] ?? 0)),
  )
  const lines = linesOf(values).slice(1)
  // Years 3 to 5 share one percentage; the only lawful change after them is in year 6.
  let best = -Infinity
  for (let early = 0.9; early <= 1.1; early += 0.002) {
    for (let late = 0.9; late <= 1; late += 0.001) {
      const stated = progression(
        minimum,
        lines,
        minimum.adjustedPremiums.map((premium, index) => premium * (index < 5 ? early : late)),
      )
      if (tightest(stated.floorMargins.slice(1)).margin >= 0) best = Math.max(best, marginOf(stated))
    }
  }
  const found = marginOf(progression(minimum, lines))
  expect(found).toBeLessThan(0)
  expect(found).toBeGreaterThanOrEqual(best - 0.01)
  expectWithin(found, best, 0.15)
})

test('a printed period is valued as worked by hand', () => {
  const basis = { deathRates: [0.1, 0.2, 0.5], discounting: discounting(0.25, 'curtate') }
  const policy = { years: 3, premiumYears: 3, deathBenefits: [1000, 1000, 1000], maturityValue: 1000 }
  const valueOf = (termYears, termDays, pureEndowment) =>
    termValue(policy, basis, { year: 1, termYears, termDays, pureEndowment })
  expectWithin(valueOf(1, 73, 0), 160 + 0.2 * 256, 0)
  expectWithin(valueOf(2, 0, 100), 160 + 256 + 25.6, 0)
  expectWithin(valueOf(9, 0, 0), 160 + 256, 0)
})
