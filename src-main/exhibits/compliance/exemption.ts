import { decreasingTerm, smallValueLimits, smallValueMargins } from '../../engine/compliance/exemptions'
import { minimumIn } from '../../engine/compliance/printed'
import type { Review, ValuesReview } from '../../study/compliance/review'
import { basisSentences } from '../describe/basis'
import { subject } from '../describe/subject'
import type { Exhibit } from '../exhibit'
import { figure, lineChart, perThousand, when, YEAR } from '../parts'
import { exemption, oldestAge } from './checks/exemption'

const AT_START = { group: 'At the start of the year' }

/** The demonstration, for a term filing, of whether any values are required. */
export function exemptionExhibit(review: Review, { minimum, nonforfeiture }: ValuesReview): Exhibit {
  const { study } = review
  const { policy } = minimum.valued
  const limits = smallValueLimits(policy)
  const margins = smallValueMargins(minimum)
  const level = decreasingTerm(minimum, oldestAge(study))
  const table = {
    columns: [
      YEAR,
      perThousand('deathBenefit', 'Death benefit'),
      perThousand('adjustedPremium', 'Adjusted premium', { format: 'premium' }),
      perThousand('formulaValue', 'Formula value', AT_START),
      perThousand('minimumCashValue', 'Minimum value', AT_START),
      perThousand('limit', '2.5% of the amount', AT_START),
      perThousand('margin', 'Margin', AT_START),
    ],
    rows: margins.map(({ year, margin }, index) => ({
      year,
      deathBenefit: policy.deathBenefits[index],
      adjustedPremium: minimum.adjustedPremiums[index],
      formulaValue: minimum.formulaValues[index],
      minimumCashValue: minimumIn(minimum, index),
      limit: limits[index],
      margin,
    })),
  }
  return {
    id: 'compliance-exemption',
    title: 'Exemption from nonforfeiture values',
    subject: subject(study),
    basis: basisSentences('Minimum values', nonforfeiture, study),
    summary: [
      figure('expiryAge', 'Age at expiry', oldestAge(study) + policy.years, 'integer'),
      figure('greatestValue', 'Greatest minimum value', Math.max(0, ...minimum.formulaValues), 'cents'),
      ...(level
        ? [
            figure(
              'levelTermPremium',
              `Adjusted premium, ${level.years}-year level term`,
              level.adjustedPremium,
            ),
          ]
        : []),
    ],
    passages: [{ paragraphs: [exemption(review).detail] }],
    ...table,
    notes: [
      'Section 9 of the Standard Nonforfeiture Law exempts three kinds of policy that guarantee no values: level term with level premiums, of at most 20 years and expiring before age 71; decreasing term whose adjusted premiums are all below that policy’s; and any policy whose minimum value never exceeds 2.5% of the amount.',
    ],
    marks: margins.flatMap(({ margin }, row) =>
      when(margin < 0, { row, key: 'minimumCashValue', reason: 'Above 2.5% of the amount.' }),
    ),
    charts: [lineChart('Minimum value against the limit', 'Per 1,000', table, ['minimumCashValue', 'limit'])],
  }
}
