import * as z from 'zod'
import { CASH_VALUE_METHODS } from '../../engine/variable-life/cash-values'
import { DESIGN_IDS } from '../../engine/variable-life/designs'
import { MARKET_MODELS } from '../../engine/variable-life/markets'
import { amount, byYear, choice, interestRate, rate, section, whole, years } from '../fields'

const MOST_PATHS = 100_000

const error = 'Enter a return above −100% and at most 200%. In a study file, 0.09 means 9%.'
const investmentReturn = z.number({ error }).gt(-1, { error }).max(2, { error })

const simulation = section({
  model: choice(MARKET_MODELS).default('lognormal'),
  paths: whole(1, MOST_PATHS).default(10_000),
  seed: whole(0, 2_147_483_647).default(1),
  volatility: rate(0, 0.6).optional(),
  cycleAmplitude: rate(0, 0.6).optional(),
  cycleYears: amount(2, 40).optional(),
  /** The path whose returns every variable life exhibit uses in place of the trend. */
  usePath: whole(1, MOST_PATHS).optional(),
})

export const variableLife = section({
  design: choice(DESIGN_IDS).default('defined-ratio'),
  returns: byYear(investmentReturn),
  faceChangeLimit: rate(0, 1).optional(),
  lagYears: whole(1, 2).optional(),
  equityShare: rate(0, 1).optional(),
  pivotalRate: interestRate.optional(),
  indexGrowth: byYear(rate(-0.5, 1)).optional(),
  creditedRate: interestRate.optional(),
  fundInterest: interestRate.optional(),
  fixedShare: rate(0, 1).optional(),
  minimumDeathBenefit: amount(0, 10_000).optional(),
  cashValueMethod: choice(CASH_VALUE_METHODS).default('proportional'),
  lapseYear: years.optional(),
  simulation: simulation.optional(),
})

export type VariableLifeInput = z.output<typeof variableLife>
export type SimulationInput = z.output<typeof simulation>
