import fc from 'fast-check'
import { study } from '../../support'

const EXPENSES = { ofPremium: [0.6, 0.05], perPolicy: [200, 40], perThousand: [1, 0.1], perClaim: 150 }

const PRICING = { mortality: '2017 CSO', interest: 0.04, face: 100_000, expenses: EXPENSES }

/** The standard study, priced, with any pricing keys and sections replaced. */
export const priced = (pricing = {}, sections = {}) =>
  study({ pricing: { ...PRICING, ...pricing }, ...sections })

const life = fc.record({ issueAge: fc.integer({ min: 25, max: 55 }), sex: fc.constantFrom('male', 'female') })

/** Priced studies across lives, plans, interest and timing. */
export const pricedStudies = fc
  .record({
    lives: fc.array(life, { minLength: 1, maxLength: 2 }),
    plan: fc.constantFrom(
      { kind: 'term', years: 20 },
      { kind: 'endowment', years: 25, premiumYears: 10 },
      { kind: 'endowment', years: 20, deathBenefit: [500, 750, 1000], grossPremium: [30, 30, 45] },
      { kind: 'endowment', years: 25, maturityValue: 1600, cashValueIfGreater: true },
      { kind: 'whole-life', toAge: 90, premiumYears: 20 },
    ),
    interest: fc.constantFrom(0, 0.04, [{ rate: 0.05, years: 8 }, { rate: 0.03 }]),
    timing: fc.constantFrom('curtate', 'semicontinuous', 'continuous'),
    select: fc.boolean(),
  })
  .map(({ lives, plan, ...pricing }) => priced(pricing, { lives, plan }))

export const RUNS = { numRuns: 40 }
