import { SOURCES } from '../../engine/pricing/gain'
import { amount, byYear, choice, flag, list, rate, section, whole, years } from '../fields'
import { mortality, mortalityKeys } from './basis'
import { expenses } from './pricing'

const signedAmount = amount(-1e9)

const order = list(choice(SOURCES)).refine(
  (sources) => sources.length === SOURCES.length && new Set(sources).size === SOURCES.length,
  { error: 'Name "interest", "expenses" and "mortality" once each, in any order.' },
)

/** Whatever is left out is as the pricing basis assumes. */
export const experience = section({
  interest: byYear(rate(-0.5, 0.5)).optional(),
  ...mortalityKeys,
  mortality: mortality.optional(),
  select: flag.optional(),
  deathRate: byYear(rate(0, 1)).optional(),
  lapseRate: byYear(rate(0, 1)).optional(),
  expenses: expenses.optional(),
  opening: section({ year: years, assetShare: signedAmount }).optional(),
  profitTest: section({
    years: years.optional(),
    discountRate: rate(0, 0.5).optional(),
    targetMargin: rate(-1, 1).optional(),
    targetBreakEvenYear: years.optional(),
  }).optional(),
  gain: section({
    year: years,
    policies: whole(1, 1e9),
    order: order.default([...SOURCES]),
    deaths: whole(0, 1e9).optional(),
    openingReserve: signedAmount.optional(),
    closingReserve: signedAmount.optional(),
  }).optional(),
})
