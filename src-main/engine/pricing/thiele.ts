import type { Basis, Payments } from '../present-values'

export interface ThieleProblem {
  readonly basis: Basis
  readonly outgo: Required<Payments>
  readonly stepsPerYear: number
  /** The force of mortality at a duration, where a law gives it. Otherwise deaths are uniform within each year. */
  readonly force?: (duration: number) => number
}

/** Thiele's equation at one moment: dV/dt = `growth`·V − `cost`. */
interface Moment {
  readonly growth: number
  readonly cost: number
}

/** Gives the value `step` earlier. `at` takes the share of the step gone back. */
export type Stepper = (value: number, step: number, at: (share: number) => Moment) => number

/** The lecture's formula, which takes the derivative at the earlier end of the step. First order. */
export const eulerStep: Stepper = (value, step, at) => {
  const { growth, cost } = at(1)
  return (value + step * cost) / (1 + step * growth)
}

/**
 * The two-stage Radau IIA Runge–Kutta method: third order. Explicit methods are unstable where a table's last forces are
 * large, and need the force at the very end of its last year, which is infinite.
 */
export const rungeKuttaStep: Stepper = (value, step, at) => {
  const [inner, outer] = [at(1 / 3), at(1)]
  const [innerGrowth, outerGrowth] = [step * inner.growth, step * outer.growth]
  const innerKnown = value + (step * (5 * inner.cost - outer.cost)) / 12
  const outerKnown = value + (step * (3 * inner.cost + outer.cost)) / 4
  const innerWeight = 1 + (5 * innerGrowth) / 12
  const determinant = innerWeight * (1 + outerGrowth / 4) + (innerGrowth * outerGrowth) / 16
  return (innerWeight * outerKnown - (3 * innerGrowth * innerKnown) / 4) / determinant
}

/** When the share `elapsed` of a year (by index) has passed. A rate of 1 closes the table, whatever the law says. */
export function forceOfMortality({ basis, force }: ThieleProblem, index: number, elapsed: number): number {
  const rate = basis.deathRates[index]
  return force && rate < 1 ? force(index + elapsed) : rate / (1 - elapsed * rate)
}

function moment(problem: ThieleProblem, index: number, elapsed: number): Moment {
  const { onDeath, whileAlive } = problem.outgo
  const { rates, timing } = problem.basis.discounting
  const interest = Math.log1p(rates[index])
  const mortality = forceOfMortality(problem, index, elapsed)
  const claim = timing === 'curtate' ? onDeath[index] * Math.exp(-interest * (1 - elapsed)) : onDeath[index]
  return {
    growth: interest + mortality,
    cost: mortality * claim + (timing === 'continuous' ? whileAlive[index] : 0),
  }
}

/** The reserve at every step from issue. On an anniversary it is taken before any premium then due. */
export function solveThiele(problem: ThieleProblem, stepper: Stepper): number[] {
  const { outgo, stepsPerYear, basis } = problem
  const values = new Array<number>(outgo.years * stepsPerYear + 1)
  values[values.length - 1] = outgo.atEnd
  for (let point = values.length - 2; point >= 0; point--) {
    const [index, within] = [Math.floor(point / stepsPerYear), point % stepsPerYear]
    values[point] = stepper(values[point + 1], 1 / stepsPerYear, (share) =>
      moment(problem, index, (within + 1 - share) / stepsPerYear),
    )
    if (within === 0 && basis.discounting.timing !== 'continuous') values[point] += outgo.whileAlive[index]
  }
  return values
}
