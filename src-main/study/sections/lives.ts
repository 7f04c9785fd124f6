import { RISK_CLASSES } from '../families'
import { age, amount, choice, section, whole, years } from '../fields'

export const SEXES = ['male', 'female'] as const

export const life = section({
  issueAge: age,
  sex: choice(SEXES),
  riskClass: choice(RISK_CLASSES).default('composite'),
  ageSetback: whole(0, 20).optional(),
  rating: section({
    table: amount(0, 40).optional(),
    tableYears: years.optional(),
    flatExtra: amount(0, 500).optional(),
    flatExtraYears: years.optional(),
  }).optional(),
})
