import { ROUNDING_DIRECTIONS, ROUNDING_UNITS } from '../../engine/nonforfeiture/rounding'
import { age, amount, choice, flag, list, section, text, whole, years } from '../fields'

const unit = choice(ROUNDING_UNITS)
const direction = choice(ROUNDING_DIRECTIONS).default('up')

export const policyForm = section({
  company: text(120).default(''),
  formNumber: text(60).default(''),
  planName: text(120).optional(),
  page: whole(1, 999).default(1),
  face: amount(1).optional(),
  years: years.default(20),
  ages: list(age, 0).default([60, 62, 65, 70]),
  brackets: flag.default(false),
  paper: choice(['letter', 'a4']).default('letter'),
  firstCashYear: whole(1, 5).default(1),
  rounding: section({
    cashValue: section({ to: unit.default('cent'), direction }).prefault({}),
    paidUp: section({ to: unit.default('dollar'), direction }).prefault({}),
    days: direction,
  }).prefault({}),
})
