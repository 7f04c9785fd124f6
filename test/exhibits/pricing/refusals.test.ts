import { expect, test } from 'vitest'
import { exhibitsOf, refusalOf, study } from '../../support'
import { priced } from './plans'

const TERM = { kind: 'term', years: 10 }
const VARIABLE = { design: 'defined-ratio', returns: 0.06 }
const experienced = (experience, sections = {}) => priced({}, { experience, ...sections })
const replaced = (newPlan) => priced({}, { alteration: { year: 20, newPlan } })

test.each([
  ['pricing.expenses.ofPremium', priced({ expenses: { ofPremium: 1 } })],
  ['pricing.interimYear', priced({ interimYear: 11 }, { plan: TERM })],
  ['pricing.thiele.step', priced({ thiele: { step: 0.002 } })],
  ['pricing.thiele.step', priced({ thiele: { step: 0.3 } })],
  ['pricing.mortality', priced({ mortality: '1980 CSO' }, { experience: {} })],
  ['pricing', study({ experience: {} })],
  ['experience.mortalityMultiple', experienced({ deathRate: 0.01, mortalityMultiple: 0.9 })],
  ['experience.mortality', experienced({ mortality: { firstAge: 35, rates: [0.01] } })],
  ['experience.lapseRate', experienced({ lapseRate: 0.05 }, { nonforfeiture: undefined })],
  ['experience.interest', experienced({ interest: 0.05 }, { variableLife: VARIABLE })],
  ['variableLife.fixedShare', experienced({}, { variableLife: { ...VARIABLE, fixedShare: 0.5 } })],
  ['variableLife.design', experienced({}, { variableLife: { ...VARIABLE, design: 'level-transfer' } })],
  ['experience.opening.year', experienced({ opening: { year: 10, assetShare: 0 } }, { plan: TERM })],
  ['experience.profitTest', experienced({ profitTest: {} }, { reserves: undefined })],
  ['experience.profitTest.years', experienced({ profitTest: { years: 11 } }, { plan: TERM })],
  [
    'experience.profitTest.targetBreakEvenYear',
    experienced({ profitTest: { years: 5, targetBreakEvenYear: 6 } }),
  ],
  ['experience.gain', experienced({ gain: { year: 1, policies: 5 } }, { variableLife: VARIABLE })],
  ['experience.gain.deaths', experienced({ gain: { year: 1, policies: 5, deaths: 6 } })],
  ['experience.gain.year', experienced({ gain: { year: 11, policies: 5 } }, { plan: TERM })],
  [
    'experience.gain.order',
    experienced({ gain: { year: 1, policies: 5, order: ['interest', 'interest', 'expenses'] } }),
  ],
  ['alteration', study({ alteration: {}, variableLife: VARIABLE })],
  ['alteration.year', study({ plan: TERM, alteration: { year: 10 } })],
  [
    'alteration.newPlan.basis',
    study({ alteration: { newPlan: { kind: 'term', solveFor: 'term', basis: 'pricing' } } }),
  ],
  ['alteration.newPlan.solveFor', replaced({ kind: 'whole-life', solveFor: 'term' })],
  ['alteration.newPlan.premium', replaced({ kind: 'term', solveFor: 'premium', premium: 5 })],
  ['alteration.newPlan.years', replaced({ kind: 'term', solveFor: 'premium', years: 100 })],
  [
    'alteration.newPlan.premiumYears',
    replaced({ kind: 'term', solveFor: 'benefit', years: 5, premiumYears: 6 }),
  ],
  ['alteration.newPlan.benefit', replaced({ kind: 'whole-life', solveFor: 'premium', benefit: 100 })],
  ['alteration.newPlan.benefit', replaced({ kind: 'term', solveFor: 'term', benefit: 100 })],
  ['alteration.newPlan.benefit', replaced({ kind: 'term', solveFor: 'term', benefit: 1e9 })],
  ['alteration.newPlan.benefit', replaced({ kind: 'endowment', solveFor: 'term', benefit: 100 })],
  ['alteration.newPlan.benefit', replaced({ kind: 'endowment', solveFor: 'term' })],
])('%s is named (%#)', (key, source) => {
  expect(refusalOf(() => exhibitsOf(source)).key).toBe(key)
})
