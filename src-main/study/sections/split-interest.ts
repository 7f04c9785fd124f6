import * as z from 'zod'
import { amount, interestRate, section, years } from '../fields'

const target = z.discriminatedUnion(
  'kind',
  [
    section({ kind: z.literal('level-rate') }),
    section({ kind: z.literal('gross-premium') }),
    section({ kind: z.literal('reserve'), year: years }),
    section({ kind: z.literal('period'), years }),
  ],
  { error: 'Choose the kind "level-rate", "gross-premium", "reserve" or "period".' },
)

export const splitInterest = section({
  initialRate: interestRate,
  ultimateRate: interestRate,
  levelRate: interestRate,
  grossPremium: amount().optional(),
  target: target.default({ kind: 'level-rate' }),
})
