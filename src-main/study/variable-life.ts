import { refuse } from '../engine/refusal'
import { reserves } from '../engine/reserves/reserves'
import type { CashBasis } from '../engine/variable-life/cash-values'
import { DESIGNS } from '../engine/variable-life/designs'
import { type Contract, project, type ProjectedYear } from '../engine/variable-life/projection'
import type { Terms } from '../engine/variable-life/steps'
import { type TabularYear, tabularYears } from '../engine/variable-life/tabular'
import { spread, type Vector } from '../engine/vectors'
import type { VariableLifeInput } from './sections/variable-life'
import type { Valuation } from './valuation'
import { checkContract, checkVariableLife } from './variable-life-checks'
import { resolveReturns } from './variable-life-returns'

export interface VariableLife {
  readonly input: VariableLifeInput
  readonly contract: Contract
  /** By policy year, to the end of the fixed plan's cover. */
  readonly returns: Vector
  /** Shorter than that where the design ends the policy. */
  readonly projected: readonly ProjectedYear[]
}

/** What a profit test needs, per 1,000 of initial face. */
export interface VariableLifePath {
  /** By policy year. */
  readonly returns: Vector
  /** By policy year, with any guaranteed minimum. */
  readonly deathBenefits: Vector
  /** By policy year: the premium as a multiple of the fixed plan's. */
  readonly premiumFactors: Vector
  /** By duration. */
  readonly reserves: Vector
  /** By duration, unrounded; zero until cash is offered, and without a cash value basis. */
  readonly cashValues: Vector
  readonly maturityValue: number
}

/** The defaults are the discussants' own examples. */
function resolveTerms(input: VariableLifeInput, years: number): Terms {
  const { faceChangeLimit = 0.06, lagYears = 1, equityShare = 0.5, indexGrowth = 0 } = input
  const { pivotalRate, creditedRate, fundInterest } = input
  return {
    faceChangeLimit,
    lagYears,
    equityShare,
    pivotalRate,
    indexGrowth: spread(indexGrowth, years),
    creditedRate,
    fundInterest,
  }
}

function resolveCash(valuation: Valuation, { cashValueMethod }: VariableLifeInput): CashBasis | undefined {
  if (!valuation.study.nonforfeiture) return undefined
  const { policy, values, options } = valuation.nonforfeiture
  if (policy.years !== valuation.reserves.statedPolicy.years) {
    refuse(
      'reserves.mortality',
      'This table and the cash value table end at different ages. End the cover at an age that both reach.',
    )
  }
  return {
    method: cashValueMethod,
    formulaValues: values.formulaValues,
    netLevelReserves: reserves(values.minimum.valued, 'net-level').terminal,
    paidUpCosts: options.paidUpCosts,
  }
}

function resolveYears(valuation: Valuation, { design }: VariableLifeInput): TabularYear[] {
  const { ordinary, terminal, basis } = valuation.reserves
  if (design !== 'cash-value-ratio') return tabularYears(ordinary.valued, terminal, basis.discounting.rates)
  const { minimum, cashValues } = valuation.nonforfeiture.values
  return tabularYears(minimum.valued, [0, ...cashValues.slice(1)], basis.discounting.rates)
}

export function resolveVariableLife(valuation: Valuation): VariableLife {
  const { study } = valuation
  const input =
    study.variableLife ?? refuse('variableLife', 'This needs a variable plan. Add a design and returns.')
  checkVariableLife(study, input)
  const cash = resolveCash(valuation, input)
  const years = resolveYears(valuation, input)
  const contract: Contract = {
    design: DESIGNS[input.design],
    terms: resolveTerms(input, years.length),
    years,
    reserves: valuation.reserves.terminal,
    cash,
    fixedShare: input.fixedShare ?? 0,
    minimumDeathBenefit: input.minimumDeathBenefit,
  }
  checkContract(contract)
  const returns = resolveReturns(input, years.length)
  return { input, contract, returns, projected: project(contract, returns) }
}

/** The year's cash value, or zero while the form offers none. */
export function offeredCash({ study, reserves }: Valuation, { tabular, cashValue }: ProjectedYear): number {
  const firstYear = Math.min(study.policyForm.firstCashYear, reserves.statedPolicy.premiumYears)
  return tabular.index + 1 < firstYear ? 0 : cashValue
}

export function variableLifePath(valuation: Valuation): VariableLifePath {
  const { contract, returns, projected } = resolveVariableLife(valuation)
  if (projected.length < returns.length) {
    refuse(
      'variableLife.design',
      `On these returns this design ends the policy in year ${projected.length}, but this needs the whole period of cover. Choose another design.`,
    )
  }
  const last = projected[projected.length - 1]
  const { maturityValue } = valuation.reserves.statedPolicy
  const maturityReserve = contract.reserves[returns.length]
  const paidShare = maturityReserve > 0 ? maturityValue / maturityReserve : 1
  return {
    returns,
    deathBenefits: projected.map(({ deathBenefit, shortfall }) => deathBenefit + shortfall),
    premiumFactors: projected.map(({ premiumFactor }) => premiumFactor),
    reserves: [0, ...projected.map(({ reserve }) => reserve)],
    cashValues: [0, ...projected.map((year) => offeredCash(valuation, year))],
    maturityValue: Math.max(0, last.reserve * paidShare),
  }
}
