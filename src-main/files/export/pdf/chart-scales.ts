import { extent, nice, range, ticks } from 'd3-array'
import type { Chart } from '../../../exhibits/exhibit'
import { numberStyle } from '../../../exhibits/format'

export interface Axis {
  /** From 0 at one end of the axis to 1 at the other. */
  readonly share: (value: number) => number
  readonly ticks: readonly { readonly value: number; readonly text: string }[]
}

const TICK_COUNT = 5

/** Ticks are round numbers, so they need none of the decimals that the figures show. */
const tickText = (value: number, percent = false): string =>
  value.toLocaleString('en-US', {
    style: percent ? 'percent' : 'decimal',
    maximumSignificantDigits: 12,
    signDisplay: 'negative',
  })

export const isDrawn = (chart: Chart, value: number | null | undefined): value is number =>
  typeof value === 'number' && (!chart.logarithmic || value > 0)

function logarithmicAxis(lowest: number, highest: number, percent?: boolean): Axis {
  const first = Math.floor(Math.log10(lowest))
  const last = Math.max(first + 1, Math.ceil(Math.log10(highest)))
  return {
    share: (value) => (Math.log10(value) - first) / (last - first),
    ticks: range(first, last + 1, Math.ceil((last - first) / 8)).map((power) => ({
      value: 10 ** power,
      text: power < -8 ? `1e${power}` : tickText(10 ** power, percent),
    })),
  }
}

/** Undefined when there is nothing to draw. A linear axis includes zero, so that heights can be compared. */
export function valueAxis(chart: Chart): Axis | undefined {
  const values = chart.series.flatMap(({ values, lower = [] }) => [...values, ...lower])
  const [lowest, highest] = extent(values.filter((value) => isDrawn(chart, value)))
  if (lowest === undefined) return undefined
  const percent = chart.format !== 'text' && numberStyle(chart.format).percent
  if (chart.logarithmic) return logarithmicAxis(lowest, highest, percent)
  const flat = Math.max(highest, -lowest) < 1e-9
  const [from, to] = flat ? [0, 1] : nice(Math.min(0, lowest), Math.max(0, highest), TICK_COUNT)
  return {
    share: (value) => (value - from) / (to - from),
    ticks: ticks(from, to, TICK_COUNT).map((value) => ({ value, text: tickText(value, percent) })),
  }
}

/** Lines over numbers are drawn to scale. Otherwise each `x` has a slot, and the axis is over the slots' indexes. */
export function positionAxis({ kind, x }: Chart): Axis & { readonly positions: readonly number[] } {
  const numbers = x.filter((value) => typeof value === 'number')
  const [from = 0, to = 0] = extent(numbers)
  if (kind === 'line' && numbers.length === x.length && to > from) {
    const wholeOnly = numbers.every(Number.isInteger)
    return {
      positions: numbers,
      share: (value) => (value - from) / (to - from),
      ticks: ticks(from, to, 2 * TICK_COUNT)
        .filter((value) => !wholeOnly || Number.isInteger(value))
        .map((value) => ({ value, text: tickText(value) })),
    }
  }
  return {
    positions: range(x.length),
    share: (index) => (index + 0.5) / x.length,
    ticks: x.map((name, value) => ({ value, text: typeof name === 'number' ? tickText(name) : name })),
  }
}
