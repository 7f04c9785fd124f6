import { sortBy, uniq } from 'lodash-es'
import { forFace, type PrintedValues } from '../engine/nonforfeiture/guaranteed-values'
import type { Rounding } from '../engine/nonforfeiture/rounding'
import { type Policy, UNIT } from '../engine/policy'
import { planAge } from '../study/plan'
import type { CheckedStudy, Life } from '../study/schema'
import type { Valuation } from '../study/valuation'
import { classAndRating, planName, subject } from './describe/subject'
import { capitalized, count, dollars } from './describe/words'
import type { Column, Exhibit, FormPage, Row } from './exhibit'
import type { Format } from './format'
import { when } from './parts'
import { printedDeathBenefit } from '../study/nonforfeiture'

type Particular = FormPage['particulars'][number]

export interface FormContent extends Pick<Exhibit, 'id' | 'title' | 'basis'> {
  /** The line for the end of a policy year, per 1,000. Null leaves the year out. */
  readonly line: (year: number) => PrintedValues | null
  readonly particulars?: readonly Particular[]
  readonly notes?: readonly string[]
}

/** The policy years that the form prints. */
export function formYears(study: CheckedStudy, policy: Policy): number[] {
  const { years, ages } = study.policyForm
  const wanted = [
    ...Array.from({ length: years }, (_, index) => index + 1),
    ...ages.map((age) => age - planAge(study)),
  ]
  return sortBy(uniq(wanted)).filter((year) => year >= 1 && year <= policy.years)
}

const hasLevelFace = ({ deathBenefits }: Policy): boolean =>
  deathBenefits.every((benefit) => benefit === UNIT)

/** The cash value and paid-up columns, shared with the rate book. */
export function valueColumns({ policyForm }: CheckedStudy, rows: readonly Row[]): Column[] {
  const format = ({ to }: Rounding): Format => (to === 'cent' ? 'cents' : 'dollars')
  const { cashValue, paidUp } = policyForm.rounding
  const term = { group: 'Extended term insurance', hidden: rows.every((row) => row.termYears === null) }
  return [
    {
      key: 'cashValue',
      heading: 'Cash value',
      format: rows.every((row) => Number.isInteger(row.cashValue ?? 0)) ? format(cashValue) : 'cents',
      unit: '$',
    },
    { key: 'paidUp', heading: 'Paid-up insurance', format: format(paidUp), unit: '$' },
    { key: 'termYears', heading: 'Years', format: 'integer', ...term },
    { key: 'termDays', heading: 'Days', format: 'integer', ...term },
    {
      key: 'pureEndowment',
      heading: 'Pure endowment',
      format: format(paidUp),
      unit: '$',
      ...term,
      hidden: !rows.some((row) => row.pureEndowment),
    },
  ]
}

function particulars(study: CheckedStudy, policy: Policy, more: readonly Particular[]): Particular[] {
  const {
    lives,
    plan,
    policyForm: { face, brackets },
  } = study
  const variable = (value: string): string => (brackets ? `[${value}]` : value)
  const each = (describe: (life: Life) => string | number): string =>
    variable(capitalized(lives.map(describe).join(' and ')))
  const lifelong = plan.kind === 'whole-life' && policy.premiumYears === policy.years
  const paying = lifelong
    ? `To age ${planAge(study) + policy.years}`
    : variable(count(policy.premiumYears, 'year'))
  return [
    { label: 'Plan', value: planName(study) },
    face
      ? { label: 'Face amount', value: variable(dollars(face)) }
      : { label: 'Values are for', value: 'Each $1,000 of face amount' },
    {
      label: 'Premiums payable',
      value: policy.premiumYears === 1 && study.nonforfeiture?.timing !== 'continuous' ? 'Once' : paying,
    },
    { label: lives.length === 1 ? 'Issue age' : 'Issue ages', value: each(({ issueAge }) => issueAge) },
    { label: 'Sex', value: each(({ sex }) => sex) },
    { label: 'Class', value: each(classAndRating) },
    ...more,
  ]
}

function notes(study: CheckedStudy, policy: Policy, lastYear: number): string[] {
  const { years, premiumYears, maturityValue } = policy
  const { firstCashYear } = study.policyForm
  const scaledTogether = !hasLevelFace(policy) || (maturityValue !== UNIT && maturityValue !== 0)
  return [
    `Values assume that premiums are paid to the end of the year shown, with no loans, dividends or additions.${
      lastYear < years ? ' Values for years not shown are found by the same method.' : ''
    }`,
    ...when(
      firstCashYear > 1 && premiumYears > 1,
      `Cash is first available at the end of year ${Math.min(firstCashYear, premiumYears)}.`,
    ),
    ...when(
      premiumYears < years && premiumYears <= lastYear,
      `The policy is fully paid up from the end of year ${premiumYears}, so extended term does not apply from then on.`,
    ),
    ...when(
      lastYear === years,
      `The policy ${maturityValue > 0 ? 'matures' : 'expires'} at the end of year ${years}.`,
    ),
    ...when(
      scaledTogether,
      'Paid-up insurance is a reduced face amount: every later benefit is reduced in the same proportion.',
    ),
  ]
}

/** A table of guaranteed values as a page of the contract. */
export function formPage({ study, nonforfeiture }: Valuation, content: FormContent): Exhibit {
  const { policy } = nonforfeiture
  const { company, formNumber, page, brackets, face = UNIT } = study.policyForm
  const years = formYears(study, policy)
  const rows = years.flatMap((year) => {
    const line = content.line(year)
    const deathBenefit = (printedDeathBenefit(nonforfeiture, year) * face) / UNIT
    return line
      ? [{ year, age: planAge(study) + year, deathBenefit, ...forFace(line, face, study.policyForm) }]
      : []
  })
  const wholeBenefits = rows.every(({ deathBenefit }) => Number.isInteger(deathBenefit))
  return {
    id: content.id,
    title: content.title,
    subject: subject(study),
    basis: content.basis,
    summary: [],
    columns: [
      { key: 'year', heading: 'End of policy year', format: 'integer' },
      {
        key: 'age',
        heading: study.lives.length === 1 ? 'Attained age' : 'Age of the younger',
        format: 'integer',
      },
      {
        key: 'deathBenefit',
        heading: 'Death benefit',
        format: wholeBenefits ? 'dollars' : 'cents',
        unit: '$',
        hidden: hasLevelFace(policy),
      },
      ...valueColumns(study, rows),
    ],
    rows,
    notes: [...notes(study, policy, years[years.length - 1]), ...(content.notes ?? [])],
    form: {
      company,
      formNumber,
      firstPage: page,
      brackets,
      particulars: particulars(study, policy, content.particulars ?? []),
    },
  }
}
