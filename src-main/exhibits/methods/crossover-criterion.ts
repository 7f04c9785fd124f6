import {
  type CriterionInputs,
  criterionYear,
  crossoverCriterion,
} from '../../engine/methods/crossover-criterion'
import { isLevel, runs } from '../../engine/vectors'
import type { StatutoryReserves } from '../../study/reserves'
import type { Valuation } from '../../study/valuation'
import { basisSentences } from '../describe/basis'
import { subject } from '../describe/subject'
import type { Exhibit } from '../exhibit'
import { figure, when } from '../parts'

/** Rosser assumes a level face and premium, a larger maturity value, curtate functions and at most two rates. */
function criterionInputs({ statedPolicy, basis }: StatutoryReserves): CriterionInputs | undefined {
  const { years, premiumYears, deathBenefits, maturityValue, grossPremiums = [] } = statedPolicy
  const [first, second = first, third] = runs(basis.discounting.rates.slice(0, years))
  const isPlain =
    isLevel(deathBenefits) &&
    isLevel(grossPremiums) &&
    premiumYears === years &&
    basis.discounting.timing === 'curtate'
  if (!isPlain || third || deathBenefits[0] === 0 || maturityValue <= deathBenefits[0]) return undefined
  return {
    initialRate: first.value,
    ultimateRate: second.value,
    period: first.to,
    years,
    excess: maturityValue / deathBenefits[0] - 1,
  }
}

/** None, for a plan outside the criterion's assumptions. */
export function crossoverCriterionExhibits({ study, reserves }: Valuation): Exhibit[] {
  const inputs = criterionInputs(reserves)
  if (!inputs) return []
  const lines = crossoverCriterion(reserves.basis, inputs)
  const year = criterionYear(lines)
  const changesEarly = inputs.initialRate !== inputs.ultimateRate && year < inputs.period
  return [
    {
      id: 'crossover-criterion',
      title: 'Rosser’s criterion for the crossover',
      subject: subject(study),
      basis: basisSentences('The annuities', reserves, study),
      summary: [figure('crossoverYear', 'Crossover after year', year, 'integer')],
      columns: [
        { key: 'year', heading: 'Trial year', format: 'integer' },
        { key: 'annuity', heading: 'Annuity to that year', format: 'factor' },
        { key: 'bound', heading: 'Bound', format: 'factor' },
        { key: 'holds', heading: 'Within the bound', format: 'text' },
      ],
      rows: lines
        .slice(Math.max(0, year - 2), year + 3)
        .map((line) => ({ ...line, holds: line.annuity <= line.bound ? 'Yes' : 'No' })),
      notes: [
        'Where cash values equal reserves from the crossover, it is the last year in which the annuity is within the bound (inequalities 13 and 14 of Rosser’s discussion, TSA 15, 1963).',
        ...when(
          changesEarly,
          'The crossover comes before the study’s rate changes. Rosser moves the change up to the crossover, so his year may differ from the shortcut’s.',
        ),
      ],
      continues: true,
    },
  ]
}
