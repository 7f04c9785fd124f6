import { sevenPayMargins, sevenPayPremium, type TaxContract } from '../../../engine/compliance/tax'
import { accumulationTestLimit } from '../../../study/compliance/limits'
import type { ValuesReview } from '../../../study/compliance/review'
import { accumulationTest, taxContractOf } from '../../../study/compliance/tax'
import { isLastDeath } from '../../../study/mortality'
import { percent } from '../../describe/words'
import { formatCell } from '../../format'
import {
  type Check,
  ENTER_ISSUE_YEAR,
  type Finding,
  information,
  measured,
  notApplicable,
  notChecked,
} from '../finding'
import { nonforfeitureTableCheck } from './tables'

/** The contract as section 7702 deems it, or why the tests cannot be made. */
export function deemedContract(values: ValuesReview, firstYear = 1985): TaxContract | Finding {
  const { issueYear } = values.study
  if (issueYear !== undefined && issueYear < firstYear)
    return notApplicable(`The test applies from ${firstYear}.`)
  const limit = accumulationTestLimit(values.study)
  if (!limit)
    return issueYear === undefined
      ? ENTER_ISSUE_YEAR
      : notChecked(`Enter the section 7702 minimum rate: none is confirmed for ${issueYear}.`)
  if (nonforfeitureTableCheck.run(values).result !== 'Pass')
    return notChecked('The test uses the cash value table, which must first pass its own check.')
  return taxContractOf(values, limit.rate)
}

function interestUsed({ basis, years }: TaxContract): string {
  const rates = [...new Set(basis.discounting.rates.slice(0, Math.max(1, years)))]
  return rates.map(percent).join(', then ')
}

export const accumulationCheck: Check<ValuesReview> = {
  id: 'accumulation-test',
  name: 'Cash value accumulation test',
  law: 'IRC 7702(b)',
  run: (values) => {
    const contract = deemedContract(values)
    if ('result' in contract) return contract
    const { margins, paidUpMargins } = accumulationTest(values, contract)
    const limit = `the net single premium at ${interestUsed(contract)}`
    const rises = contract.policy.deathBenefits.some((benefit, index, all) => benefit > all[index - 1])
    const caveat = rises ? ' The exceptions of section 7702(e)(2) for rising benefits are not applied.' : ''
    const cash = measured(margins, {
      pass: `No cash value exceeds ${limit}.`,
      fail: (years) => `Cash values exceed ${limit} in ${years}.${caveat}`,
      none: 'The table has no cash value above zero.',
    })
    const paidUp = measured(paidUpMargins, {
      pass: cash.detail,
      fail: (years) => `The cash value of paid-up insurance elected in ${years} exceeds ${limit}.${caveat}`,
    })
    return cash.result !== 'Fail' && paidUp.result === 'Fail' ? paidUp : cash
  },
}

export const sevenPayCheck: Check<ValuesReview> = {
  id: 'seven-pay',
  name: 'Seven-pay test',
  law: 'IRC 7702A',
  run: (values) => {
    const { study } = values
    const contract = deemedContract(values, 1988)
    if ('result' in contract) return contract
    if (contract.years === 0) return notApplicable('The policy is issued at or after its deemed maturity.')
    const premium = sevenPayPremium(contract, { lastDeath: isLastDeath(study), face: study.policyForm.face })
    const stated = `The seven-pay premium is ${formatCell(premium, 'premium')} per 1,000.`
    const { grossPremiums } = contract.policy
    if (!grossPremiums) return information(`${stated} Enter the gross premium to test it.`)
    const found = measured(sevenPayMargins(grossPremiums, premium), {
      pass: `${stated} The premiums paid stay within it.`,
      fail: (years) =>
        `${stated} The premiums paid exceed it in ${years}, so this is a modified endowment contract.`,
    })
    return found.result === 'Fail' && study.compliance?.modifiedEndowment
      ? { ...found, ...information(found.detail) }
      : found
  },
}
