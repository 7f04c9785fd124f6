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

/** The checks of the policy, of any filed table and of any rate book, then the figures behind them. */
export function complianceExhibits(valuation: Valuation, { progress }: BuildContext): Exhibit[] {
  const reviewed = review(valuation)
  const { study, values } = reviewed
  const filed = study.compliance?.filed
  return [
    policyExhibit(reviewed),
    ...(filed ? filedExhibits(valuation, filed) : []),
    ...(study.rateBook ? rateBookExhibits(valuation, progress) : []),
    ...(values && study.plan.kind === 'term' ? [exemptionExhibit(reviewed, values)] : []),
    ...(values && !offersNoValues(study)
      ? [byYearExhibit(values, 'compliance-values', 'Guaranteed values, tested year by year')]
      : []),
  ]
}
