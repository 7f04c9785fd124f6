import { tabulate, type Vector } from '../vectors'

/** Death rates of two independent lives' joint status. */
export const firstDeathRates = (first: Vector, second: Vector): number[] =>
  tabulate(Math.min(first.length, second.length), (index) => 1 - (1 - first[index]) * (1 - second[index]))

/** A life's rates over `years`, with death certain past its table's end. */
export const closedAt = (rates: Vector, years: number): number[] =>
  tabulate(years, (index) => rates[index] ?? 1)

/** The chance, from issue, of each way in which a last-survivor policy is in force. */
export interface InForce {
  readonly bothAlive: number
  readonly firstAlive: number
  readonly secondAlive: number
}

/** By duration. */
export function inForce(first: Vector, second: Vector): InForce[] {
  const states: InForce[] = [{ bothAlive: 1, firstAlive: 0, secondAlive: 0 }]
  for (let index = 0; index < Math.max(first.length, second.length); index++) {
    const [firstRate, secondRate] = [first[index] ?? 1, second[index] ?? 1]
    const { bothAlive, firstAlive, secondAlive } = states[index]
    states.push({
      bothAlive: bothAlive * (1 - firstRate) * (1 - secondRate),
      firstAlive: (firstAlive + bothAlive * secondRate) * (1 - firstRate),
      secondAlive: (secondAlive + bothAlive * firstRate) * (1 - secondRate),
    })
  }
  return states
}

/** Frasier's single column of rates. Summing the ways to fail keeps the precision that 1 − S(t+1)/S(t) loses. */
export function lastDeathRates(first: Vector, second: Vector): number[] {
  const states = inForce(first, second)
  return tabulate(states.length - 1, (index) => {
    const [firstRate, secondRate] = [first[index] ?? 1, second[index] ?? 1]
    const { bothAlive, firstAlive, secondAlive } = states[index]
    const total = bothAlive + firstAlive + secondAlive
    if (total === 0) return 1
    return (bothAlive * firstRate * secondRate + firstAlive * firstRate + secondAlive * secondRate) / total
  })
}
