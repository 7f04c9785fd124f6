import { amount, choice, section, years } from '../fields'

export const ALTERATION_BASES = ['nonforfeiture', 'reserves', 'pricing'] as const

export const alteration = section({
  year: years.optional(),
  face: amount(1).optional(),
  cashValue: amount().optional(),
  newPlan: section({
    kind: choice(['whole-life', 'endowment', 'term']),
    solveFor: choice(['benefit', 'premium', 'term']),
    basis: choice(ALTERATION_BASES).optional(),
    benefit: amount(1).optional(),
    premium: amount().optional(),
    years: years.optional(),
    premiumYears: years.optional(),
  }).optional(),
})
