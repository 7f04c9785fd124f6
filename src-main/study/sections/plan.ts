import { age, amount, byYear, choice, flag, section, years } from '../fields'

export const plan = section({
  kind: choice(['whole-life', 'endowment', 'term']),
  years: years.optional(),
  toAge: age.optional(),
  premiumYears: years.optional(),
  premiumToAge: age.optional(),
  deathBenefit: byYear(amount()).optional(),
  returnOfPremium: flag.optional(),
  maturityValue: amount().optional(),
  grossPremium: byYear(amount()).optional(),
  payableOn: choice(['last-death', 'first-death']).optional(),
  cashValueIfGreater: flag.optional(),
})
