import type { Valuation } from '../study/valuation'
import { belowMinimum } from './below-minimum'
import { nonforfeitureStatement, nonforfeitureWarnings } from './describe/nonforfeiture'
import { fixedPlanWarnings } from './describe/subject'
import type { Exhibit } from './exhibit'
import { formPage } from './form-page'
import { when } from './parts'
import type { View } from './view'

export function policyFormExhibit(valuation: Valuation): Exhibit {
  const { study, nonforfeiture } = valuation
  const page = formPage(valuation, {
    id: 'policy-form',
    title: 'Table of Guaranteed Values',
    basis: nonforfeitureStatement(nonforfeiture, study),
    line: nonforfeiture.guaranteed,
    notes: when(
      study.lives.length === 2 && study.plan.payableOn !== 'first-death',
      'Values do not change at the first death.',
    ),
  })
  const { marks, warnings } = belowMinimum(
    nonforfeiture,
    page.rows,
    (year) => nonforfeiture.guaranteed(year).spent,
  )
  const exempt = when(
    study.compliance?.withoutValues,
    'The study says that this policy gives no values. These only demonstrate its exemption.',
  )
  const lateCash = when(
    Math.min(study.policyForm.firstCashYear, nonforfeiture.policy.premiumYears) > 3,
    'Ordinary insurance must offer cash by the end of year 3. Only industrial insurance may wait longer.',
  )
  return {
    ...page,
    marks,
    warnings: [
      ...warnings,
      ...lateCash,
      ...exempt,
      ...fixedPlanWarnings(study),
      ...nonforfeitureWarnings(nonforfeiture),
    ],
  }
}

export const policyFormView: View = {
  id: 'policy-form',
  title: 'Policy form',
  group: 'Values',
  applies: (study) => study.nonforfeiture !== undefined,
  comparable: { 'policy-form': 'cashValue' },
  build: (valuation) => [policyFormExhibit(valuation)],
}
