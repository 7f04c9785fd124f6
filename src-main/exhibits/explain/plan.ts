import { netLevelPremium, type Policy, UNIT, type ValuedPolicy, valuePolicy } from '../../engine/policy'
import { isLevel } from '../../engine/vectors'
import type { CheckedStudy } from '../../study/schema'
import { type BasisFigures, type Flow, presentValueSeries } from './basis'
import { type Formula, formula, joinedBy, type Operand, over } from './formula'
import { because, type Glossary, inYear, type Series, type Single, type Working } from './glossary'
import { annuitySign, insuranceSign, type Sign, sign } from './symbols'

/** What a policy pays and charges. */
export interface Terms {
  readonly deathBenefit: Series
  readonly maturityValue: Single
  /** Absent where premiums are level and unstated. */
  readonly grossPremium?: Series
}

export interface PlanFigures extends Terms {
  readonly valued: ValuedPolicy
  readonly on: BasisFigures
  readonly benefits: Series
  readonly annuity: Series
  /** The value of what net premiums are a multiple of: the gross premiums, or else the annuity. */
  readonly patternValue: Series
}

export interface TermSources {
  /** The stated benefits and the cash values, asked for only where the plan pays the greater. */
  readonly greater: { readonly stated: readonly number[]; readonly cashValue: Series }
  /** Where the maturity value is not the plan's own. */
  readonly maturityNote?: string
}

export function termFigures(
  glossary: Glossary,
  { plan }: CheckedStudy,
  { policy }: ValuedPolicy,
  { greater, maturityNote }: TermSources,
): Terms {
  const { years, deathBenefits, grossPremiums } = policy
  const grossPremium =
    grossPremiums &&
    glossary.series('grossPremium', [1, years], (year) => ({
      label: inYear('Gross premium', year),
      sign: sign('G', year),
      value: grossPremiums[year - 1],
      working: because('Stated in the plan, per 1,000 and without the policy fee.'),
    }))
  const benefitWorking = (year: number): Working => {
    if (plan.cashValueIfGreater) {
      return {
        formula: formula`max(${greater.stated[year - 1]}, ${greater.cashValue(year)})`,
        notes: [
          'The greater of the stated benefit and the cash value. Each depends on the other, so they are solved together.',
        ],
      }
    }
    if (!plan.returnOfPremium || !grossPremium) return { notes: ['Stated in the plan, per 1,000 of face.'] }
    return {
      formula: joinedBy(' + ', [...(year > 1 ? [deathBenefit(year - 1)] : []), grossPremium(year)]),
      notes: ['The death benefit returns the premiums paid.'],
    }
  }
  const deathBenefit: Series = glossary.series('deathBenefit', [1, years], (year) => ({
    label: inYear('Death benefit', year),
    sign: sign('DB', year),
    value: deathBenefits[year - 1],
    format: 'cents',
    working: () => benefitWorking(year),
  }))
  const maturityValue = glossary.single('maturityValue', () => ({
    label: 'Maturity value',
    sign: sign('M'),
    value: policy.maturityValue,
    format: 'cents',
    working: because(
      maturityNote ??
        (plan.maturityValue === undefined ? 'The last stated death benefit.' : 'Stated in the plan.'),
    ),
  }))
  return { deathBenefit, maturityValue, grossPremium }
}

/** The usual symbol where the plan has one, and otherwise PVB. */
export function benefitSign(
  { policy, basis }: Pick<ValuedPolicy, 'policy' | 'basis'>,
  on: BasisFigures,
  time: number,
): Sign {
  const { years, deathBenefits, maturityValue } = policy
  const usual = isLevel(deathBenefits) && deathBenefits[0] === UNIT && [0, UNIT].includes(maturityValue)
  if (!usual) return sign('PVB', time)
  const forLife = years === basis.deathRates.length && maturityValue > 0
  return insuranceSign(basis.discounting.timing !== 'curtate', on.status(time), {
    years: forLife ? undefined : years - time,
    term: maturityValue === 0,
    perThousand: true,
  })
}

export const benefitFlow = (policy: Policy, terms: Terms): Flow => ({
  label: 'Value of future benefits',
  sign: (time) => sign('PVB', time),
  value: (basis) => valuePolicy(policy, basis).benefits,
  onDeath: terms.deathBenefit,
  atEnd: policy.maturityValue > 0 ? terms.maturityValue : undefined,
})

export const grossPremiumFlow = (policy: Policy, grossPremium: Series): Flow => ({
  label: 'Value of future gross premiums',
  sign: (time) => sign('PVG', time),
  value: (basis) => valuePolicy(policy, basis).patternValues,
  whileAlive: grossPremium,
})

export function planFigures(
  glossary: Glossary,
  valued: ValuedPolicy,
  on: BasisFigures,
  terms: Terms,
): PlanFigures {
  const { policy, basis, pattern } = valued
  const { premiumYears } = policy
  const benefits = presentValueSeries(glossary, 'benefitValue', on, {
    ...benefitFlow(policy, terms),
    sign: (time) => benefitSign(valued, on, time),
    values: valued.benefits,
  })
  const annuity = presentValueSeries(glossary, 'annuity', on, {
    label: 'Premium annuity',
    sign: (time) =>
      annuitySign(
        on.premium !== undefined,
        on.status(time),
        premiumYears === basis.deathRates.length ? undefined : Math.max(0, premiumYears - time),
      ),
    values: valued.annuity,
    whileAlive: (year) => Math.sign(pattern[year - 1]),
    format: 'factor',
  })
  const patternValue = terms.grossPremium
    ? presentValueSeries(glossary, 'grossValue', on, {
        ...grossPremiumFlow(policy, terms.grossPremium),
        values: valued.patternValues,
      })
    : annuity
  return { ...terms, valued, on, benefits, annuity, patternValue }
}

/** The two summary figures that cash values and reserves share. Gives the net level premium. */
export function netPremiumFigures(
  glossary: Glossary,
  { valued, benefits, annuity, on }: PlanFigures,
): Single {
  glossary.single('netSinglePremium', () => ({
    ...benefits(0),
    label: 'Net single premium',
    sign: benefitSign(valued, on, 0),
  }))
  return glossary.single('netLevelPremium', () => ({
    label: 'Net level premium',
    sign: sign('P'),
    value: netLevelPremium(valued),
    working: () => ({ formula: over(benefits(0), annuity(0)) }),
  }))
}

/** A year's premium, where `rate` is the level premium or else the share of the gross. */
export function premiumAt(
  { grossPremium, valued }: PlanFigures,
  rate: Operand,
  year: number,
): Formula | undefined {
  if (valued.pattern[year - 1] === 0) return undefined
  return grossPremium ? formula`${rate} × ${grossPremium(year)}` : formula`${rate}`
}

export const NO_PREMIUM: Working = { notes: ['No premium falls due in this year.'] }

export const prospective = ({ benefits, patternValue }: PlanFigures, rate: Operand, time: number): Formula =>
  formula`${benefits(time)} − ${rate} × ${patternValue(time)}`

/** The average death benefit from year `from` to year 10, or to the end of cover. */
export function averageWorking({ deathBenefit, valued }: PlanFigures, from: number): Working {
  const benefits = valued.policy.deathBenefits.slice(from - 1, 10)
  const notes = [`The average death benefit of years ${from} to ${from + benefits.length - 1}.`]
  if (isLevel(benefits))
    return { formula: formula`${deathBenefit(from)}`, notes: [`${notes[0]} It is level in those years.`] }
  const all = benefits.map((_, index) => deathBenefit(from + index))
  return { formula: formula`(${joinedBy(' + ', all)}) / ${all.length}`, notes }
}

/** Whole life insurance and its annuity, per unit: both laws cap their allowances by them. */
export function wholeLifeFigures(
  glossary: Glossary,
  on: BasisFigures,
  { benefits, annuity, policy }: ValuedPolicy,
): Pick<PlanFigures, 'benefits' | 'annuity'> {
  const { years, premiumYears } = policy
  return {
    benefits: presentValueSeries(glossary, 'wholeLifeInsurance', on, {
      label: 'Whole life insurance of 1',
      sign: (time) => insuranceSign(on.basis.discounting.timing !== 'curtate', on.status(time), {}),
      values: benefits,
      onDeath: () => 1,
      atEnd: () => 1,
      format: 'probability',
    }),
    annuity: presentValueSeries(glossary, 'wholeLifeAnnuity', on, {
      label: premiumYears === years ? 'Annuity of 1 for life' : `Annuity of 1 to year ${premiumYears}`,
      sign: (time) =>
        annuitySign(
          on.premium !== undefined,
          on.status(time),
          premiumYears === years ? undefined : premiumYears - time,
        ),
      values: annuity.slice(0, premiumYears + 1),
      whileAlive: () => 1,
      format: 'factor',
    }),
  }
}
