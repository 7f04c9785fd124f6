import { UNIT } from '../policy'
import type { Vector } from '../vectors'
import { NOISE } from './equilibrium'
import type { ReturnPath } from './markets'
import { type Contract, FAULTS, nextYear, type ProjectedYear } from './projection'

export const PERCENTILES = [5, 25, 50, 75, 95] as const

const YEARS_AT_ONCE = 10

/** Shares are of all paths. Percentiles are of the paths that reached the year. */
export interface SimulatedYear {
  readonly face: Vector
  /** Of the cash value, or of the reserve without a cash value basis. */
  readonly value: Vector
  readonly belowInitialFace: number
  readonly unsound: number
  /** By the year's end. */
  readonly matured: number
  readonly exhausted: number
}

export interface Simulation {
  /** It stops early if every path has ended. */
  readonly years: readonly SimulatedYear[]
  /** For each path, in ascending order: the value at issue of what the minimum death benefit adds. */
  readonly guaranteeCosts: Float64Array
}

export interface Scenarios {
  readonly paths: readonly ReturnPath[]
  /** By policy year. */
  readonly trend: Vector
  readonly claimValues: Vector
}

/** Interpolated between ranks, as a spreadsheet's PERCENTILE is. */
export function percentile(sorted: Float64Array, percent: number): number {
  const rank = ((sorted.length - 1) * percent) / 100
  const below = sorted[Math.floor(rank)]
  return below + (sorted[Math.ceil(rank)] - below) * (rank % 1)
}

function percentiles(values: Float64Array): Vector {
  values.sort()
  return PERCENTILES.map((percent) => percentile(values, percent))
}

const isUnsound = (year: ProjectedYear): boolean =>
  FAULTS.negativeFace(year) || FAULTS.negativeReserve(year) || FAULTS.faceBelowReserve(year)

/** What the paths that reached one year showed in it. */
class Tally {
  readonly #faces: Float64Array
  readonly #values: Float64Array
  #reached = 0
  #below = 0
  #unsound = 0
  readonly #ended = { matured: 0, exhausted: 0 }

  constructor(readonly paths: number) {
    this.#faces = new Float64Array(paths)
    this.#values = new Float64Array(paths)
  }

  get isEmpty(): boolean {
    return this.#reached === 0
  }

  add(year: ProjectedYear, value: number): void {
    this.#faces[this.#reached] = year.face
    this.#values[this.#reached++] = value
    if (year.face < UNIT - NOISE) this.#below++
    if (isUnsound(year)) this.#unsound++
    if (year.position.ending) this.#ended[year.position.ending]++
  }

  result(last?: SimulatedYear): SimulatedYear {
    return {
      face: percentiles(this.#faces.subarray(0, this.#reached)),
      value: percentiles(this.#values.subarray(0, this.#reached)),
      belowInitialFace: this.#below / this.paths,
      unsound: this.#unsound / this.paths,
      matured: (last?.matured ?? 0) + this.#ended.matured / this.paths,
      exhausted: (last?.exhausted ?? 0) + this.#ended.exhausted / this.paths,
    }
  }
}

/** All paths move a few years at a time, so memory grows with their number alone, not with the years. */
export function simulate(
  contract: Contract,
  { paths, trend, claimValues }: Scenarios,
  progress: (share: number) => void,
): Simulation {
  const latest = new Array<ProjectedYear | undefined>(paths.length)
  const guaranteeCosts = new Float64Array(paths.length)
  const years: SimulatedYear[] = []
  for (let first = 0; first < trend.length; first += YEARS_AT_ONCE) {
    const tallies = trend.slice(first, first + YEARS_AT_ONCE).map(() => new Tally(paths.length))
    paths.forEach((nextReturn, path) => {
      let year = latest[path]
      for (let index = first; index < first + tallies.length && !year?.position.ending; index++) {
        year = nextYear(contract, year, nextReturn(trend[index]))
        tallies[index - first].add(year, contract.cash ? year.cashValue : year.reserve)
        guaranteeCosts[path] += claimValues[index] * year.shortfall
      }
      latest[path] = year
    })
    for (const tally of tallies) if (!tally.isEmpty) years.push(tally.result(years.at(-1)))
    progress((first + tallies.length) / trend.length)
  }
  return { years, guaranteeCosts: guaranteeCosts.sort() }
}
