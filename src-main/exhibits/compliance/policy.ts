import type { Review } from '../../study/compliance/review'
import { planAge } from '../../study/plan'
import { isLastDeath } from '../../study/mortality'
import type { CheckedStudy } from '../../study/schema'
import { basisLine } from '../describe/basis'
import { subject } from '../describe/subject'
import type { Exhibit } from '../exhibit'
import { when } from '../parts'
import { policyChecks } from './checks'
import { RESULT_NOTES, resultsTable, runChecks } from './results'

export const complianceBasis = (study: CheckedStudy): string[] => [
  `${study.issueYear === undefined ? 'No issue year is given' : `Issued in ${study.issueYear}`}. ${basisLine(study)}.`,
]

function notes(study: CheckedStudy): string[] {
  return [
    ...RESULT_NOTES,
    ...when(
      isLastDeath(study),
      'The checks are of the single scale of values. Values that change at the first death are not checked.',
    ),
    ...when(
      study.lives.some(({ rating }) => rating?.table || rating?.flatExtra),
      'The law allows a table to be modified for a substandard life. Whether the rating is appropriate is not checked, and the tax tests use it as cash values do.',
    ),
    ...when(
      study.plan.grossPremium !== undefined,
      'The gross premium leaves out any policy fee, which would count toward the seven-pay test.',
    ),
    'The checks follow the model laws for ordinary insurance. They do not cover a state’s own rules, Model 830, principle-based reserves or the guideline premium test.',
  ]
}

export function policyExhibit(review: Review): Exhibit {
  const { study } = review
  const outcomes = runChecks(policyChecks(study), review).map((outcome) => {
    const { year } = outcome.finding
    return { ...outcome, more: { age: year === undefined ? null : planAge(study) + year } }
  })
  return {
    id: 'compliance',
    title: 'Compliance',
    subject: subject(study),
    basis: complianceBasis(study),
    ...resultsTable(outcomes, [{ key: 'age', heading: 'Worst age', format: 'integer' }]),
    notes: notes(study),
  }
}
