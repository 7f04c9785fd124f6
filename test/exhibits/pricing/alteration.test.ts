import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { exhibitsOf, expectWithin, rowAt, study, summaryOf } from '../../support'
import { priced, pricedStudies, RUNS } from './plans'

const altered = (source, alteration) => exhibitsOf({ ...source, alteration }, 'alteration')
const solved = (source, newPlan) => summaryOf(altered(source, { year: 10, newPlan })['altered-plan'])

describe('alterations', () => {
  test('the paid-up options are the policy form’s, before rounding', () => {
    fc.assert(
      fc.property(pricedStudies, fc.integer({ min: 1, max: 9 }), (source, year) => {
        const form = rowAt(exhibitsOf(source, 'policy-form')['policy-form'], year)
        const { alteration } = altered(source, { year, face: 1000 })
        const term = alteration.rows[1]
        expectWithin(summaryOf(alteration).paidUp, form.paidUp - 0.5, 0.5)
        expectWithin(365 * term.years + term.days, 365 * form.termYears + form.termDays - 0.5, 0.5)
      }),
      RUNS,
    )
  })

  test('a new plan preserves value, whatever is solved for', () => {
    const newPlans = fc.constantFrom(
      { kind: 'whole-life', solveFor: 'benefit', premium: 900, premiumYears: 10 },
      { kind: 'endowment', solveFor: 'premium', benefit: 200_000, years: 15 },
      { kind: 'endowment', solveFor: 'term', benefit: 150_000, premium: 5000 },
      { kind: 'term', solveFor: 'term', benefit: 400_000, premium: 100 },
    )
    const bases = fc.constantFrom('nonforfeiture', 'reserves', 'pricing')
    fc.assert(
      fc.property(pricedStudies, newPlans, bases, (source, newPlan, basis) => {
        const exhibits = altered(source, { year: 10, cashValue: 20_000, newPlan: { ...newPlan, basis } })
        const {
          benefitValue,
          premiumValue,
          benefit,
          years,
          exactYears = years,
        } = summaryOf(exhibits['altered-plan'])
        expectWithin(benefitValue, 20_000 + premiumValue, 1e-6)
        expect(benefit).toBeGreaterThanOrEqual(newPlan.benefit ?? 0)
        expectWithin(exactYears, years, 1)
      }),
      RUNS,
    )
  })

  test('changing to the same plan asks the same premium', () => {
    const source = priced()
    const { grossPremium, grossPremiumReserve } = rowAt(
      exhibitsOf(source, 'gross-premium')['gross-premium'],
      10,
    )
    const newPlan = { kind: 'whole-life', solveFor: 'premium', basis: 'pricing' }
    const exhibit = altered(source, { year: 10, cashValue: grossPremiumReserve, newPlan })['altered-plan']
    expectWithin(summaryOf(exhibit).premium, grossPremium, 1e-7)
  })

  test('with no premium, a new plan is the paid-up option or the extended term', () => {
    const [paidUp, term] = altered(priced(), { year: 10 }).alteration.rows
    expectWithin(
      solved(priced(), { kind: 'whole-life', solveFor: 'benefit' }).benefit,
      paidUp.deathBenefit,
      1e-7,
    )
    expectWithin(
      solved(priced(), { kind: 'term', solveFor: 'term' }).exactYears,
      term.years + term.days / 365,
      1e-9,
    )
  })

  test('a fully paid policy keeps its face', () => {
    const source = study({ plan: { kind: 'whole-life', premiumYears: 5 } })
    expectWithin(summaryOf(altered(source, {}).alteration).paidUp, 1000, 1e-9)
  })

  test('without cash values, the net level reserve is applied', () => {
    const source = study({
      nonforfeiture: undefined,
      reserves: { mortality: '2017 CSO', interest: 0.035, method: 'net-level' },
    })
    const { terminalReserve } = rowAt(exhibitsOf(source, 'reserves').reserves, 10)
    expectWithin(summaryOf(altered(source, {}).alteration).cashValue, terminalReserve, 1e-9)
  })
})
