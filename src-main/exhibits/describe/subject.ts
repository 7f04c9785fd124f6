import type { CheckedStudy, Life } from '../../study/schema'
import { when } from '../parts'
import { capitalized, count, dollars } from './words'

function coverName({ kind, years, toAge }: CheckedStudy['plan']): string {
  if (kind === 'whole-life')
    return `whole life${toAge ? ` to age ${toAge}` : years ? ` for ${count(years, 'year')}` : ''}`
  if (years) return `${years}-year ${kind}`
  return `${kind} ${kind === 'term' ? 'to' : 'at'} age ${toAge}`
}

/** Such as "20-pay whole life", or the name given for the form. */
export function planName({ plan, lives, policyForm }: CheckedStudy): string {
  if (policyForm.planName) return policyForm.planName
  const { premiumYears, premiumToAge, payableOn } = plan
  const paying = premiumYears === 1 ? 'single premium ' : premiumYears ? `${premiumYears}-pay ` : ''
  const joint = lives.length === 1 ? '' : payableOn === 'first-death' ? 'first-to-die ' : 'second-to-die '
  return capitalized(
    `${paying}${joint}${coverName(plan)}${premiumToAge ? `, paid up at ${premiumToAge}` : ''}`,
  )
}

export const className = (riskClass: Life['riskClass']): string => riskClass.replaceAll('-', ' ')

/** The class with any rating, such as "nonsmoker, table 4". */
export function classAndRating({ riskClass, rating = {} }: Life): string {
  const lasting = (years?: number): string => (years ? ` for ${count(years, 'year')}` : '')
  return [
    className(riskClass),
    ...when(rating.table, `table ${rating.table}${lasting(rating.tableYears)}`),
    ...when(
      rating.flatExtra,
      `flat extra ${dollars(rating.flatExtra ?? 0)} per $1,000${lasting(rating.flatExtraYears)}`,
    ),
  ].join(', ')
}

export const lifeName = (life: Life): string => `${life.sex} ${life.issueAge}, ${classAndRating(life)}`

/** The plan and the insured, in one line. */
export const subject = (study: CheckedStudy): string =>
  `${planName(study)} · ${study.lives.map((life) => capitalized(lifeName(life))).join(' · ')}`
