import { pick } from 'lodash-es'
import type { Study } from '../../../../src-main/study/schema'
import { DEFAULT_RESERVES } from '../../../editing/defaults'

/** Illustrative starting points, which give a result for any plan. */

export const DEFAULT_FACE = 100_000

/** The statutory table and rate, so that the premium covers the valuation net premium. */
export function defaultPricing({ reserves, nonforfeiture, plan, policyForm }: Study): Study['pricing'] {
  const basis = reserves ?? nonforfeiture ?? DEFAULT_RESERVES
  return {
    ...pick(basis, 'mortality', 'interest', 'select', 'timing', 'maleShare', 'variant'),
    face: policyForm?.face ?? DEFAULT_FACE,
    expenses: {
      ofPremium: plan.premiumYears === 1 ? 0.05 : [0.9, 0.05],
      perPolicy: [250, 50],
      perClaim: 100,
    },
  } as Study['pricing']
}

export function defaultExperience({ nonforfeiture, plan, variableLife }: Study): Study['experience'] {
  return {
    interest: variableLife ? undefined : 0.045,
    mortalityMultiple: 0.9,
    lapseRate: nonforfeiture || plan.kind === 'term' ? [0.08, 0.06, 0.05, 0.04] : undefined,
  }
}
