import { uniq } from 'lodash-es'
import { lastAge } from '../../engine/mortality/table'
import { isLevel, type Vector } from '../../engine/vectors'
import { interestRates, type ResolvedBasis } from '../../study/basis'
import type { Mortality } from '../../study/mortality'
import type { Nonforfeiture } from '../../study/nonforfeiture'
import type { StatutoryReserves } from '../../study/reserves'
import type { CheckedStudy } from '../../study/schema'
import { Valuation } from '../../study/valuation'
import { when } from '../parts'
import { otherAgeBasis } from './basis'
import { UNIT } from '../../engine/policy'

/** Lawful inputs with results that could mislead. They name no age or year, so that a rate book says each once. */

const HALF_CENT = 0.005

/** Says how a table whose last rate is below 1 was closed, where the plan reaches its end. */
function closureWarnings({ mortality, statedPolicy }: ResolvedBasis): string[] {
  return mortality.lives
    .filter(({ tableRates }) => tableRates.length <= statedPolicy.years && tableRates.at(-1) !== 1)
    .map(({ table, rates }) => {
      const closure =
        rates.length < statedPolicy.years
          ? 'Survivors are taken to die in the next year'
          : 'Cover ends there, and survivors are paid any maturity value'
      return `The ${table.name} table stops at age ${lastAge(table)} with a rate below 1. ${closure}.`
    })
}

function ageBasisWarnings(mortality: Mortality | undefined, { ageBasis }: CheckedStudy): string[] {
  const table = mortality && otherAgeBasis(mortality, ageBasis)
  return table ? [`The study uses age ${ageBasis} birthday, but the ${table.name} table does not.`] : []
}

const outlasts = (input: unknown, years: number): boolean =>
  Array.isArray(input) && !isLevel(input.slice(years - 1))

export function basisWarnings(resolved: ResolvedBasis): string[] {
  const { study, mortality, basis, statedPolicy } = resolved
  const { years, premiumYears } = statedPolicy
  const isCutShort = study.plan.premiumYears ?? study.plan.premiumToAge
  return uniq([
    ...closureWarnings(resolved),
    ...ageBasisWarnings(mortality, study),
    ...when(
      basis.deathRates.slice(0, years - 1).includes(1),
      'The death rate reaches 1 before the cover ends, so no one lives to the later years shown.',
    ),
    ...when(
      outlasts(study.plan.deathBenefit, years),
      'The list of death benefits is longer than the cover. The rest are not used.',
    ),
    ...when(
      outlasts(study.plan.grossPremium, isCutShort ? premiumYears : years),
      'The list of gross premiums is longer than the premium period. The rest are not used.',
    ),
  ])
}

/** The cost of an early or temporary extra is spread over all premiums, which can leave less than no rating does. */
function ratingWarnings(
  { study, mortality }: ResolvedBasis,
  what: string,
  rated: Vector,
  valuesOf: (standard: Valuation) => Vector,
): string[] {
  if (!mortality.lives.some(({ rating }) => rating?.table || rating?.flatExtra)) return []
  const standard = valuesOf(
    new Valuation({ ...study, lives: study.lives.map((life) => ({ ...life, rating: undefined })) }),
  )
  return when(
    rated.some((value, time) => value < standard[time] - HALF_CENT),
    `The rating makes some ${what} lower than a standard life’s, because its cost is spread over all premiums. If the extra premium pays for it as it runs, use standard rates for rated lives.`,
  )
}

const fixedPlanWarnings = ({ variableLife }: CheckedStudy): string[] =>
  when(
    variableLife,
    'These are the values of the fixed plan. The variable policy’s own are in its Variable life exhibits.',
  )

export function nonforfeitureWarnings(nonforfeiture: Nonforfeiture): string[] {
  const { study, input, policy, values, options, termMortality } = nonforfeiture
  const exceedsPaidUpCost = values.cashValues.some(
    (value, time) => value > options.paidUpCosts[time] + HALF_CENT,
  )
  return uniq([
    ...basisWarnings(nonforfeiture),
    ...ageBasisWarnings(termMortality, study),
    ...ratingWarnings(
      nonforfeiture,
      'cash values',
      values.cashValues,
      (standard) => standard.nonforfeiture.values.cashValues,
    ),
    ...when(
      exceedsPaidUpCost,
      'Some cash values are above the single premium for the remaining benefits, so they would buy more than the face.',
    ),
    ...when(
      Math.min(study.policyForm.firstCashYear, policy.premiumYears) > 3,
      'Ordinary insurance must offer cash by the end of year 3. Only industrial insurance may wait longer.',
    ),
    ...when(
      input.paidUpInterest === 'ultimate',
      'Paid-up benefits use the ultimate rate, as Hoskins proposed. Bittel objected that the Standard Nonforfeiture Law does not allow it: interest may depend only on the time since issue (TSA 9, 1957).',
    ),
    ...when(
      study.compliance?.withoutValues,
      'The study says that this policy gives no values. These only demonstrate its exemption.',
    ),
    ...fixedPlanWarnings(study),
  ])
}

function reserveRateIsHigher({ study, basis, statedPolicy }: StatutoryReserves): boolean {
  if (!study.nonforfeiture) return false
  const cashRates = interestRates(study.nonforfeiture.interest)
  return basis.discounting.rates.some(
    (rate, index) => index < statedPolicy.years && rate > cashRates[Math.min(index, cashRates.length - 1)],
  )
}

export function testedPremiumWarnings({ plan, pricing }: CheckedStudy): string[] {
  const stated = [plan.grossPremium].flat()[0]
  const tested = pricing?.grossPremium
  return when(
    stated && tested && Math.abs((stated * pricing.face) / UNIT - tested) > HALF_CENT,
    'Pricing tests a premium other than the plan’s. Deficiency reserves and the compliance checks use the plan’s.',
  )
}

export function reserveWarnings(valuation: Valuation): string[] {
  const { study, reserves } = valuation
  const { grossPremiums = [], premiumYears, deathBenefits, years } = reserves.statedPolicy
  const levelPremiums = isLevel(grossPremiums.slice(0, premiumYears))
  const nonLevel = !levelPremiums || (study.plan.kind === 'term' && !isLevel(deathBenefits))
  return [
    ...basisWarnings(reserves),
    ...ratingWarnings(reserves, 'reserves', reserves.terminal, (standard) => standard.reserves.terminal),
    ...when(
      nonLevel,
      `${levelPremiums ? 'Benefits' : 'Premiums'} are not level. This is the unitary reserve, without the segments of Model 830, which can require more.`,
    ),
    ...testedPremiumWarnings(study),
    ...when(
      reserves.mean(1) < 0,
      'The first mean reserve is negative, so the half-cost floor is what must be held.',
    ),
    ...when(reserveRateIsHigher(reserves), 'The reserve interest rate is above the cash value rate.'),
    ...when(
      study.nonforfeiture && valuation.nonforfeiture.policy.years !== years,
      'The reserve and cash value tables end at different ages, so the two value different periods of cover.',
    ),
    ...when(
      reserves.excessPremium && !study.nonforfeiture,
      'The first premium exceeds the second, and section 5B’s reserve depends on cash values. With no cash value basis, none are assumed.',
    ),
    ...fixedPlanWarnings(study),
  ]
}
