import type * as z from 'zod'
import { amount, byYear, flag, rate, section, years } from '../fields'
import { basisKeys } from './basis'

export const expenses = section({
  ofPremium: byYear(rate(0, 3)).optional(),
  perPolicy: byYear(amount()).optional(),
  perThousand: byYear(amount(0, 1000)).optional(),
  perClaim: byYear(amount()).optional(),
})

export type ExpensesInput = z.output<typeof expenses>

export const pricing = section({
  ...basisKeys,
  face: amount(1).default(1000),
  grossPremium: amount(0.01).optional(),
  expenses: expenses.optional(),
  interimYear: years.optional(),
  thiele: section({
    step: amount(0.001, 1).default(0.05),
    anniversariesOnly: flag.optional(),
  }).optional(),
})
