import { UNIT } from '../policy'
import type { Vector } from '../vectors'
import { NOISE } from './equilibrium'
import type { ReturnPath } from './markets'
import { type Contract, FAULTS, nextYear, type ProjectedYear } from './projection'

export const PERCENTILES = [5, 25, 50, 75, 95] as const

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

/** All paths move a year at a time, so memory grows with their number alone, not with the years. */
export function simulate(
  contract: Contract,
  { paths, trend, claimValues }: Scenarios,
  progress: (share: number) => void,
): Simulation {
  const latest = new Array<ProjectedYear | undefined>(paths.length)
  const [faces, values, guaranteeCosts] = [0, 0, 0].map(() => new Float64Array(paths.length))
  const ended = { matured: 0, exhausted: 0 }
  const years: SimulatedYear[] = []
  for (let index = 0; index < trend.length && ended.matured + ended.exhausted < paths.length; index++) {
    let [reached, below, unsound] = [0, 0, 0]
    for (let path = 0; path < paths.length; path++) {
      if (latest[path]?.position.ending) continue
      const year = (latest[path] = nextYear(contract, latest[path], paths[path](trend[index])))
      faces[reached] = year.face
      values[reached++] = contract.cash ? year.cashValue : year.reserve
      guaranteeCosts[path] += claimValues[index] * year.shortfall
      if (year.face < UNIT - NOISE) below++
      if (isUnsound(year)) unsound++
      if (year.position.ending) ended[year.position.ending]++
    }
    years.push({
      face: percentiles(faces.subarray(0, reached)),
      value: percentiles(values.subarray(0, reached)),
      belowInitialFace: below / paths.length,
      unsound: unsound / paths.length,
      matured: ended.matured / paths.length,
      exhausted: ended.exhausted / paths.length,
    })
    progress((index + 1) / trend.length)
  }
  return { years, guaranteeCosts: guaranteeCosts.sort() }
}
