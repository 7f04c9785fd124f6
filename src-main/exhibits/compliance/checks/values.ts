import {
  benefitMargins,
  cashValueMargins,
  fullyPaidShortfalls,
  paidUpValue,
  termValue,
} from '../../../engine/compliance/printed'
import type { ValuesReview } from '../../../study/compliance/review'
import { type Check, fail, measured, notApplicable, notChecked, pass } from '../finding'

const FULLY_PAID = 'A single premium leaves no default to elect on.'

export const cashValuesCheck: Check<ValuesReview> = {
  id: 'cash-values',
  name: 'Minimum cash values',
  law: 'SNFL 2, 3',
  run: ({ minimum, lines }) =>
    measured(cashValueMargins(minimum, lines), {
      pass: 'Every cash value is at least the minimum.',
      fail: (years) => `Cash values are below the minimum in ${years}.`,
      none: 'The table has no year in which cash is offered or owed.',
    }),
}

export const paidUpCheck: Check<ValuesReview> = {
  id: 'paid-up',
  name: 'Paid-up insurance',
  law: 'SNFL 4',
  run: ({ minimum, lines }) =>
    measured(
      [
        ...benefitMargins(minimum, lines, (line) => paidUpValue(minimum, line)),
        ...fullyPaidShortfalls(minimum.valued.policy, lines),
      ],
      {
        pass: 'Every amount is worth at least the cash value.',
        fail: (years) => `Paid-up insurance is worth less than the value owed in ${years}.`,
        none:
          minimum.valued.policy.premiumYears === 1 ? FULLY_PAID : 'The table has no paid-up amount to test.',
      },
    ),
}

export const extendedTermCheck: Check<ValuesReview> = {
  id: 'extended-term',
  name: 'Extended term',
  law: 'SNFL 4',
  run: ({ minimum, lines, termBasis }) => {
    const { policy } = minimum.valued
    if (!termBasis) {
      return lines.some(({ termYears, termDays }) => termYears || termDays)
        ? notChecked('Offer extended term in the cash value basis, and choose its table.')
        : notApplicable('Extended term is not offered.')
    }
    return measured(
      benefitMargins(minimum, lines, (line) => termValue(policy, termBasis, line)),
      {
        pass: 'Every period is worth at least the cash value.',
        fail: (years) => `Extended term is worth less than the value owed in ${years}.`,
        none: policy.premiumYears === 1 ? FULLY_PAID : 'The table has no period to test.',
      },
    )
  },
}

export const paidUpInterestCheck: Check<ValuesReview> = {
  id: 'paid-up-interest',
  name: 'Interest for paid-up benefits',
  law: 'SNFL 5, 5c',
  run: ({ nonforfeiture }) =>
    nonforfeiture.input.paidUpInterest === 'ultimate'
      ? fail(
          'The ultimate rate starts when premiums stop, as Hoskins proposed. Interest may depend only on the time since issue (Bittel, TSA 9).',
        )
      : pass('Paid-up benefits use the cash value rates.'),
}
