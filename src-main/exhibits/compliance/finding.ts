import { sortBy, uniq } from 'lodash-es'
import { type Margin, tightest } from '../../engine/compliance/margin'
import type { Review, ValuesReview } from '../../study/compliance/review'
import type { CheckedStudy } from '../../study/schema'
import { yearList } from '../describe/words'
import { formatCell } from '../format'

/** Gravest first. */
export const RESULTS = ['Fail', 'Not checked', 'For information', 'Pass', 'Not applicable'] as const

export type Result = (typeof RESULTS)[number]

export interface Finding extends Partial<Margin> {
  readonly result: Result
  /** What was found; for a check that could not be made, what to enter. */
  readonly detail: string
}

export interface Check<Subject = Review> {
  /** The JSON value. Scripts rely on it. */
  readonly id: string
  readonly name: string
  readonly law: string
  /** Of the margin. Default: per 1,000. */
  readonly unit?: string
  readonly run: (subject: Subject) => Finding
}

const plain =
  (result: Result) =>
  (detail: string): Finding => ({ result, detail })

export const pass = plain('Pass')
export const fail = plain('Fail')
export const notChecked = plain('Not checked')
export const notApplicable = plain('Not applicable')
export const information = plain('For information')

export const ENTER_ISSUE_YEAR = notChecked('Enter the issue year.')

export const cents = (amount: number): string => formatCell(amount, 'cents')

interface Wording {
  readonly pass: string
  /** Given the failing years, such as "years 3 to 5". */
  readonly fail: (years: string) => string
  /** Where there is nothing to measure. */
  readonly none?: string
}

/** Passes only if something was measured, and nothing fell short. */
export function measured(margins: readonly Margin[], wording: Wording): Finding {
  const worst = tightest(margins)
  if (!worst) return notApplicable(wording.none ?? 'There is nothing to test.')
  const years = margins.filter(({ margin }) => margin < 0).map(({ year }) => year)
  const found = years.length ? fail(wording.fail(yearList(sortBy(uniq(years))))) : pass(wording.pass)
  // Where every year is alike, none is the worst.
  const alike = margins.length > 1 && margins.every(({ margin }) => margin === worst.margin)
  return { ...found, margin: worst.margin, year: alike ? undefined : worst.year }
}

export const offersNoValues = ({ plan, nonforfeiture, compliance }: CheckedStudy): boolean =>
  plan.kind === 'term' && (!nonforfeiture || Boolean(compliance?.withoutValues))

const NO_VALUES = notApplicable('The policy guarantees no values.')

/** A check of the cash value basis. It applies even where the basis only demonstrates an exemption. */
export const onBasis = (check: Check<ValuesReview>): Check => ({
  ...check,
  run: ({ study, values }) => {
    if (!values) return offersNoValues(study) ? NO_VALUES : notChecked('Add a cash value basis.')
    if (values.nonforfeiture.policy.deathBenefits.some(Boolean)) return check.run(values)
    return notApplicable('A pure endowment is outside this law.')
  },
})

/** A check of the values that the policy guarantees. */
export const onValues = (check: Check<ValuesReview>): Check =>
  onBasis({ ...check, run: (values) => (offersNoValues(values.study) ? NO_VALUES : check.run(values)) })
