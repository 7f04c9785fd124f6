import type { ValuesReview } from '../../../study/compliance/review'
import type { CheckedStudy } from '../../../study/schema'
import { when } from '../../parts'
import { type Check, notChecked, onBasis, onValues } from '../finding'
import { exemptionCheck } from './exemption'
import { interestOrderCheck, nonforfeitureInterestCheck, valuationInterestCheck } from './interest'
import { factorsCheck, progressionCheck } from './progression'
import { deficiencyCheck, reserveMethodCheck } from './reserves'
import { methodCheck, nonforfeitureTableCheck, termTableCheck, valuationTableCheck } from './tables'
import { accumulationCheck, sevenPayCheck } from './tax'
import { cashValuesCheck, extendedTermCheck, paidUpCheck, paidUpInterestCheck } from './values'

const variableCheck: Check = {
  id: 'variable-benefits',
  name: 'Variable benefits',
  law: 'Model 270',
  run: () =>
    notChecked(
      'Only the fixed policy at its assumed rate is checked. Variable death benefits and cash values, their tax tests and the reserve for a minimum death benefit are not.',
    ),
}

export const policyChecks = ({ variableLife }: CheckedStudy): Check[] => [
  ...[
    cashValuesCheck,
    paidUpCheck,
    extendedTermCheck,
    termTableCheck,
    paidUpInterestCheck,
    progressionCheck,
    factorsCheck,
  ].map(onValues),
  exemptionCheck,
  ...[methodCheck, nonforfeitureTableCheck, nonforfeitureInterestCheck].map(onBasis),
  valuationTableCheck,
  valuationInterestCheck,
  interestOrderCheck,
  reserveMethodCheck,
  deficiencyCheck,
  ...[accumulationCheck, sevenPayCheck].map(onValues),
  ...when(variableLife, variableCheck),
]

/** Those that read only a table's figures. */
export const FILED_CHECKS: readonly Check<ValuesReview>[] = [
  cashValuesCheck,
  paidUpCheck,
  extendedTermCheck,
  progressionCheck,
  accumulationCheck,
]
