import { UNIT } from '../policy'
import { type Basis, type Payments, presentValues } from '../present-values'
import { scaled, tabulate, type Vector } from '../vectors'

/** Each by policy year. All but `perClaim` are paid at the basis's timing of premiums, for as long as the cover lasts. */
export interface Expenses {
  readonly ofPremium: Vector
  readonly perPolicy: Vector
  /** Per 1,000 of face. */
  readonly perThousand: Vector
  /** Paid with a death benefit or a maturity value. */
  readonly perClaim: Vector
}

/** One policy as it is sold. Everything calculated from it is in money. */
export interface Contract {
  readonly years: number
  readonly face: number
  /** Per 1,000 of face, as is the maturity value. */
  readonly deathBenefits: Vector
  readonly maturityValue: number
  readonly premium: number
  /** By policy year: the multiple of `premium` that falls due. */
  readonly pattern: Vector
  readonly expenses: Expenses
}

export const inMoney = ({ face }: Pick<Contract, 'face'>, perThousand: number): number =>
  (perThousand * face) / UNIT

export const premiumDue = ({ premium, pattern }: Contract, index: number): number => premium * pattern[index]

/** A year's expenses, other than those of claims. */
export function runningExpense(contract: Contract, index: number): number {
  const { ofPremium, perPolicy, perThousand } = contract.expenses
  return (
    ofPremium[index] * premiumDue(contract, index) + perPolicy[index] + inMoney(contract, perThousand[index])
  )
}

/** The expense of paying a benefit in a year. Where nothing is paid there is no claim. */
export const claimExpense = ({ expenses }: Contract, index: number, benefit: number): number =>
  benefit > 0 ? expenses.perClaim[index] : 0

/** Benefits and expenses, less premiums. */
export function netOutgo(contract: Contract): Required<Payments> {
  const { years, deathBenefits, maturityValue } = contract
  const claim = (index: number, benefit: number): number =>
    inMoney(contract, benefit) + claimExpense(contract, index, benefit)
  return {
    years,
    onDeath: tabulate(years, (index) => claim(index, deathBenefits[index])),
    whileAlive: tabulate(years, (index) => runningExpense(contract, index) - premiumDue(contract, index)),
    atEnd: claim(years - 1, maturityValue),
  }
}

/** The gross premium reserve, by duration. */
export const policyValues = (contract: Contract, basis: Basis): number[] =>
  presentValues(basis, netOutgo(contract))

export function withoutExpenses(contract: Contract): Contract {
  const none = scaled(contract.pattern, 0)
  return { ...contract, expenses: { ofPremium: none, perPolicy: none, perThousand: none, perClaim: none } }
}

/** By duration: the value of the premiums that follow from a first one of 1, less the expenses that are a share of them. */
export function keptPremiumValues({ years, pattern, expenses }: Contract, basis: Basis): number[] {
  const kept = tabulate(years, (index) => pattern[index] * (1 - expenses.ofPremium[index]))
  return presentValues(basis, { years, whileAlive: kept })
}

/** Less than this, a premium of 1 is worth nothing but rounding error. */
const WORTHLESS = 1e-9

/**
 * The premium at which the policy value at anniversary `time` is `value`: by default, the equivalence principle.
 * Undefined if expenses take the whole of any premium.
 */
export function premiumFor(contract: Contract, basis: Basis, time = 0, value = 0): number | undefined {
  const annuity = keptPremiumValues(contract, basis)[time]
  if (annuity < WORTHLESS) return undefined
  return (policyValues({ ...contract, premium: 0 }, basis)[time] - value) / annuity
}

/** The face at which the policy value at anniversary `time` is `value`. Undefined if no benefit can fall due. */
export function faceFor(contract: Contract, basis: Basis, time: number, value: number): number | undefined {
  const { years, deathBenefits, maturityValue, expenses } = contract
  const payments = { years, onDeath: deathBenefits, whileAlive: expenses.perThousand, atEnd: maturityValue }
  const cost = presentValues(basis, payments)[time]
  if (cost === 0) return undefined
  return (UNIT * (value - policyValues({ ...contract, face: 0 }, basis)[time])) / cost
}
