import { review } from '../../study/compliance/review'
import type { Valuation } from '../../study/valuation'
import type { Exhibit } from '../exhibit'
import type { BuildContext } from '../view'
import { byYearExhibit } from './by-year'
import { exemptionExhibit } from './exemption'
import { filedExhibits } from './filed'
import { offersNoValues } from './finding'
import { policyExhibit } from './policy'
import { rateBookExhibits } from './rate-book'
import { testedPremiumWarnings } from '../describe/warnings'

/** So that a clean policy at the top does not hide what is wrong further down. */
function withPointers(policy: Exhibit, others: readonly Exhibit[]): Exhibit {
  const own = policy.warnings ?? []
  const pointers = others.flatMap(({ title, warnings = [] }) =>
    warnings.filter((warning) => !own.includes(warning)).map((warning) => `${title}, below: ${warning}`),
  )
  return { ...policy, warnings: [...own, ...pointers] }
}

/** The checks of the policy, of any filed table and of any rate book, then the figures behind them. */
export function complianceExhibits(valuation: Valuation, { progress }: BuildContext): Exhibit[] {
  const reviewed = review(valuation)
  const { study, values } = reviewed
  const filed = study.compliance?.filed
  const others = [
    ...(filed ? filedExhibits(valuation, filed) : []),
    ...(study.rateBook ? rateBookExhibits(valuation, progress) : []),
  ]
  const first = withPointers(policyExhibit(reviewed), others)
  return [
    { ...first, warnings: [...(first.warnings ?? []), ...testedPremiumWarnings(study)] },
    ...others,
    ...(values && study.plan.kind === 'term' ? [exemptionExhibit(reviewed, values)] : []),
    ...(values && !offersNoValues(study)
      ? [byYearExhibit(values, 'compliance-values', 'Guaranteed values, tested year by year')]
      : []),
  ]
}
