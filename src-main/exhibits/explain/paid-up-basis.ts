import { discounting } from '../../engine/interest'
import type { Basis } from '../../engine/present-values'
import type { Nonforfeiture } from '../../study/nonforfeiture'

/** The basis behind `options.paidUpCosts`. */
export function paidUpBasis({ input, basis }: Nonforfeiture): Basis {
  if (input.paidUpInterest === 'same') return basis
  return { ...basis, discounting: discounting(basis.discounting.rates.slice(-1), input.timing) }
}
