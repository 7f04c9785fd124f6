import { age, section, text, years } from '../fields'

export const demonstration = section({
  /** The first life's; a second keeps its difference in age. */
  issueAge: age.optional(),
  year: years.optional(),
  actuary: text(120).optional(),
})
