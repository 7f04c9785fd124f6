import * as z from 'zod'
import { RISK_CLASSES } from '../families'
import { age, choice, list, section, whole } from '../fields'
import { SEXES } from './lives'

const issueAges = z
  .tuple([age, age], { error: 'Give the first and last issue ages, such as [18, 85].' })
  .refine(([first, last]) => first <= last, { error: 'The first issue age cannot be above the last.' })

const eachOnce = <Item extends z.ZodType>(items: z.ZodArray<Item>): z.ZodArray<Item> =>
  items.refine((values) => new Set(values).size === values.length, { error: 'List each only once.' })

/** Absent: the insured's own. */
const classes = {
  sexes: eachOnce(list(choice(SEXES), 1, SEXES.length)).optional(),
  riskClasses: eachOnce(list(choice(RISK_CLASSES), 1, RISK_CLASSES.length)).optional(),
}

export const rateBook = section({
  issueAges,
  ageStep: whole(1, 50).default(1),
  ...classes,
  /** Without ages of its own, the second life keeps its difference in age from the first. */
  secondLife: section({ issueAges: issueAges.optional(), ...classes }).optional(),
})
