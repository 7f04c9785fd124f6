import {
  atInterest,
  nearestPeriod,
  premiumMeetingReserve,
  premiumsByPeriod,
  splitAt,
} from '../../engine/methods/split-interest'
import { netLevelPremium, type Policy, valuePolicy, type ValuedPolicy } from '../../engine/policy'
import { refuse } from '../../engine/refusal'
import { isLevel, type Vector } from '../../engine/vectors'
import type { CheckedStudy } from '../schema'
import type { Valuation } from '../valuation'

export type SplitInterestInput = NonNullable<CheckedStudy['splitInterest']>

export interface SplitInterest {
  readonly input: SplitInterestInput
  readonly grossPremium?: number
  /** The net level premium for each period, from none. */
  readonly premiums: Vector
  /** Absent where the period is given. */
  readonly targetPremium?: number
  readonly period: number
  readonly split: ValuedPolicy
  readonly level: ValuedPolicy
  readonly ultimate: ValuedPolicy
}

function check(
  { initialRate, ultimateRate, target }: SplitInterestInput,
  { grossPremiums, premiumYears, years }: Policy,
): void {
  if (initialRate === ultimateRate)
    refuse('splitInterest.ultimateRate', 'Enter a rate that differs from the initial one.')
  if (grossPremiums && !isLevel(grossPremiums.slice(0, premiumYears))) {
    refuse(
      'plan.grossPremium',
      'The split interest solver is for level premiums. Enter one premium, or turn the solver off.',
    )
  }
  if (target.kind === 'reserve' && target.year >= years)
    refuse('splitInterest.target.year', `Enter a year before the end of cover, year ${years}.`)
  if (target.kind === 'period' && target.years > years)
    refuse('splitInterest.target.years', `Enter at most the ${years} years of cover.`)
}

/** On the reserve basis's mortality and timing, with the section's own rates. */
export function splitInterest({ study, reserves }: Valuation): SplitInterest {
  const input = study.splitInterest ?? refuse('splitInterest', 'Add this section to solve for a period.')
  const { policy, basis } = reserves.ordinary.valued
  check(input, policy)
  const { target } = input
  const grossPremium = input.grossPremium ?? policy.grossPremiums?.[0]
  const at = (rate: number): ValuedPolicy => valuePolicy(policy, atInterest(basis, rate))
  const [level, ultimate] = [at(input.levelRate), at(input.ultimateRate)]
  const premiums = premiumsByPeriod(policy, basis, input)
  const solved = (period: number, targetPremium?: number): SplitInterest => {
    const split = valuePolicy(policy, splitAt(basis, input, period))
    return { input, grossPremium, premiums, targetPremium, period, split, level, ultimate }
  }
  const nearest = (premium: number): SplitInterest => solved(nearestPeriod(premiums, premium), premium)
  switch (target.kind) {
    case 'period':
      return solved(target.years)
    case 'level-rate':
      return nearest(netLevelPremium(level))
    case 'gross-premium':
      return nearest(
        grossPremium ?? refuse('splitInterest.grossPremium', 'Enter the gross premium to match.'),
      )
    case 'reserve':
      return nearest(premiumMeetingReserve(at(input.initialRate), ultimate, target.year, grossPremium))
  }
}
