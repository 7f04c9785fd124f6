import type { Law } from '../../engine/nonforfeiture/minimum'
import { roundWhole } from '../../engine/nonforfeiture/rounding'
import { planAge } from '../plan'
import type { CheckedStudy } from '../schema'
import { ENTERED, type Guarantee, inForce, issueYears, sourceOf } from './issue-years'

/** A rate that the law sets. The functions here give none for a year that is unconfirmed. */
export interface Limit {
  readonly rate: number
  readonly source: string
  /** This rate is allowed, but a higher one may be too. */
  readonly partial?: boolean
}

/** Most term can be renewed or converted, so it takes the longest class, and the lowest rates, unless told otherwise. */
export function guaranteeOf(study: CheckedStudy): Guarantee {
  const { kind, years, toAge = Infinity } = study.plan
  const cover = kind === 'term' ? Infinity : (years ?? toAge - planAge(study))
  const guarantee = study.compliance?.guaranteeYears ?? cover
  return guarantee <= 10 ? '10 or less' : guarantee <= 20 ? '11 to 20' : 'over 20'
}

/** The methods of adjusted premiums open to a policy issued in the year, oldest first. */
export const lawsIn = (year?: number): Law[] => inForce(issueYears().tables, year).map(({ law }) => law)

/** The law whose rates apply: the study's own while companies could choose, and otherwise the year's. */
export function governingLaw({ issueYear, nonforfeiture, reserves }: CheckedStudy): Law {
  const era = issueYears().tables.find(({ family }) => family === reserves?.mortality)
  const own = nonforfeiture?.law ?? era?.law ?? '1980'
  const open = lawsIn(issueYear)
  return open.includes(own) ? own : (open[0] ?? own)
}

const entered = (rate?: number): Limit | undefined =>
  rate === undefined ? undefined : { rate, source: ENTERED }

function published(
  study: CheckedStudy,
  law: Law,
  kind: 'valuation' | 'nonforfeiture',
  year = study.issueYear,
): Limit | undefined {
  if (law === '1941') {
    const [fixed] = inForce(issueYears().fixedInterest, year)
    return fixed && { rate: fixed.rate, source: sourceOf(fixed), partial: fixed.partial }
  }
  const found = inForce(issueYears().dynamicInterest, year).find(
    ({ guarantee }) => guarantee === guaranteeOf(study),
  )
  return found && { rate: found[kind], source: sourceOf(found) }
}

export const valuationLimit = (study: CheckedStudy, law: Law): Limit | undefined =>
  entered(study.compliance?.maximumValuationRate) ?? published(study, law, 'valuation')

/** Section 5c: 125% of the valuation rate, to the nearest quarter percent. Every published tie went up. */
export const nonforfeitureRate = (valuationRate: number): number =>
  roundWhole(1.25 * valuationRate * 400, 'nearest') / 400

/** The issue year's own rate. */
export function nonforfeitureLimit(study: CheckedStudy, law: Law): Limit | undefined {
  const { maximumNonforfeitureRate, maximumValuationRate } = study.compliance ?? {}
  if (maximumNonforfeitureRate !== undefined) return entered(maximumNonforfeitureRate)
  if (maximumValuationRate === undefined || law === '1941') return published(study, law, 'nonforfeiture')
  return { rate: nonforfeitureRate(maximumValuationRate), source: '125% of the valuation rate entered' }
}

/** Section 5c also lets a company keep the rate of the year before. */
export function nonforfeitureCeiling(study: CheckedStudy, law: Law): Limit | undefined {
  const own = nonforfeitureLimit(study, law)
  if (law === '1941' || own?.source === ENTERED || study.issueYear === undefined) return own
  const year = study.issueYear - 1
  const prior = published(study, law, 'nonforfeiture', year)
  if (!prior) return own && { ...own, partial: lawsIn(year).includes('1980') }
  if (own && own.rate >= prior.rate) return own
  return {
    rate: prior.rate,
    source: `the rate for ${year}, which may be kept a year: ${prior.source}`,
    partial: !own,
  }
}

/** The least interest that sections 7702 and 7702A may assume. */
export function accumulationTestLimit({ compliance, issueYear }: CheckedStudy): Limit | undefined {
  const [found] = inForce(issueYears().accumulationTest, issueYear)
  return entered(compliance?.accumulationTestRate) ?? (found && { rate: found.rate, source: sourceOf(found) })
}
