import { type Direction, type Rounding, roundMoney, roundWhole } from '../../engine/nonforfeiture/rounding'
import type { NumberFormat } from '../format'
import { type Formula, type Operand, roundedTo } from './formula'
import type { Quantity } from './glossary'

export const moneyFormat = ({ to }: Rounding): NumberFormat => (to === 'cent' ? 'cents' : 'dollars')

interface Rule {
  readonly to: string
  readonly direction: Direction
}

export const roundingWords = ({ to, direction }: Rule): string =>
  `rounded ${direction === 'up' ? 'up to the' : 'to the nearest'} ${to}`

export const roundingNote = (rule: Rule): string =>
  `It is ${roundingWords(rule)}, by the policy form’s own rule.`

export const roundedMoney = (amount: Operand, { to, direction }: Rounding): Formula =>
  roundedTo(amount, to === 'cent' ? 2 : 0, direction)

/** The amount is printed with as many digits as it takes to round the same way. */
export const roundedAmount = (amount: Quantity, how: Rounding): Formula => ({
  ...roundedMoney(amount, how),
  suffices: (printed) => roundMoney(printed, how) === roundMoney(amount.value ?? 0, how),
})

export const roundedDays = (days: Quantity, direction: Direction): Formula => ({
  ...roundedTo(days, 0, direction),
  suffices: (printed) => roundWhole(printed, direction) === roundWhole(days.value ?? 0, direction),
})
