import type { Chart, Series } from '../../../exhibits/exhibit'
import { isDrawn } from './chart-scales'
import { element } from './svg'

/** Okabe and Ito's colors for color-blind readers, without the yellow that paper loses. */
const PALETTE = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000']
/** With these and the shades of bars, series differ in gray too. */
const DASHES = ['none', '6 2.5', '1.5 2', '7 2 1.5 2', '3 3', '11 3', '6 2 1.5 2 1.5 2', '1.5 4.5']
const SHADES = [1, 0.35, 0.7, 0.12]

/** Where things fall on the page, in points. */
export interface Plot {
  readonly x: (index: number) => number
  readonly y: (value: number) => number
  /** Where bars stand. */
  readonly base: number
  /** The width of one `x`'s bars together. */
  readonly slot: number
}

type Attributes = Record<string, string | number>

function look(chart: Chart, order: number): Attributes {
  const color = PALETTE[order % PALETTE.length]
  if (chart.kind === 'bar')
    return { fill: color, 'fill-opacity': SHADES[order % SHADES.length], stroke: color, 'stroke-width': 0.5 }
  const peers = chart.series
    .slice(0, order)
    .filter(({ lower }) => !lower === !chart.series[order].lower).length
  const dashes = { stroke: color, 'stroke-dasharray': DASHES[peers % DASHES.length] }
  if (chart.series[order].lower) return { ...dashes, fill: color, 'fill-opacity': 0.18, 'stroke-width': 0.4 }
  return { ...dashes, fill: 'none', 'stroke-width': 1.4, 'stroke-linejoin': 'round' }
}

/** The runs of indexes between gaps. */
function stretches(chart: Chart, { values, lower }: Series): number[][] {
  const found: number[][] = [[]]
  for (const index of chart.x.keys()) {
    if (isDrawn(chart, values[index]) && (!lower || isDrawn(chart, lower[index]))) found.at(-1)?.push(index)
    else found.push([])
  }
  return found.filter(({ length }) => length > 0)
}

function lines(chart: Chart, order: number, plot: Plot): string[] {
  const { values, lower } = chart.series[order]
  const style = look(chart, order)
  const points = (heights: Series['values'], indexes: readonly number[]): string =>
    indexes.map((index) => `${plot.x(index).toFixed(2)},${plot.y(heights[index] ?? 0).toFixed(2)}`).join(' ')
  return stretches(chart, chart.series[order]).map((indexes) => {
    if (lower)
      return element('polygon', {
        ...style,
        points: `${points(values, indexes)} ${points(lower, indexes.toReversed())}`,
      })
    if (indexes.length > 1) return element('polyline', { ...style, points: points(values, indexes) })
    return element('circle', {
      cx: plot.x(indexes[0]),
      cy: plot.y(values[indexes[0]] ?? 0),
      r: 2,
      fill: style.stroke,
    })
  })
}

/** Series that never share an `x`, such as the rises and falls of a waterfall, each take the whole slot. */
function bars(chart: Chart, order: number, plot: Plot): string[] {
  const { values, lower } = chart.series[order]
  const apart = chart.x.every(
    (_, index) => chart.series.filter((series) => isDrawn(chart, series.values[index])).length < 2,
  )
  const width = plot.slot / (apart ? 1 : chart.series.length)
  return chart.x.flatMap((_, index) => {
    const [top, bottom] = [values[index], lower?.[index]]
    if (!isDrawn(chart, top)) return []
    const ends = [plot.y(top), isDrawn(chart, bottom) ? plot.y(bottom) : plot.base]
    const x = plot.x(index) - plot.slot / 2 + (apart ? 0 : order * width)
    const height = Math.max(0.3, Math.abs(ends[0] - ends[1]))
    return element('rect', { ...look(chart, order), x, y: Math.min(...ends), width, height })
  })
}

/** Bands go first, so that lines lie over them. */
export function seriesShapes(chart: Chart, plot: Plot): string[] {
  const isLine = (order: number): number => Number(!chart.series[order].lower)
  return [...chart.series.keys()]
    .sort((first, second) => isLine(first) - isLine(second))
    .flatMap((order) => (chart.kind === 'bar' ? bars : lines)(chart, order, plot))
}

export const SWATCH_WIDTH = 22

/** A sample of the series for the legend, centered on `y`. */
export function swatch(chart: Chart, order: number, x: number, y: number): string {
  const style = look(chart, order)
  if (style.fill === 'none') return element('line', { ...style, x1: x, y1: y, x2: x + SWATCH_WIDTH, y2: y })
  return element('rect', { ...style, x, y: y - 3.5, width: SWATCH_WIDTH, height: 7 })
}
