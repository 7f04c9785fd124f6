import { sum } from 'd3-array'
import type { Column, Exhibit } from '../../../exhibits/exhibit'
import { groupSpans, labelColumnCount, visibleColumns } from '../columns'
import { cellPrinter, type PrintedCell } from '../marks'
import { textWidth } from './fonts'

/** Widths here are in ems, so that they hold at any size of type. */
export const PADDING = 0.55
/** A longer word is broken. */
const LONGEST_WORD = 16
/** The narrowest that text is wrapped: to a few lines, within the widths of a phrase and of a paragraph. */
const narrowestText = (content: number): number => Math.min(content, 26, Math.max(9, content / 2.5))

export interface MeasuredColumn extends Column {
  readonly cells: readonly PrintedCell[]
  /** The width of the longest cell. */
  readonly content: number
  /** With padding, when all that can wrap does. */
  readonly least: number
  /** With padding, when nothing wraps. */
  readonly most: number
}

const widest = (texts: readonly string[], bold: boolean): number =>
  texts.reduce((most, text) => Math.max(most, textWidth(text, 1, bold)), 0)

const widestWord = (texts: readonly string[], bold: boolean): number =>
  Math.min(LONGEST_WORD, widest([...new Set(texts.flatMap((text) => text.split(/\s/)))], bold))

function measure(column: Column, cells: readonly PrintedCell[], groupShare: number): MeasuredColumn {
  const texts = cells.map(({ text }) => text)
  const bold = cells.some(({ marked }) => marked)
  const content = widest(texts, bold)
  const wraps = column.format === 'text' || content > LONGEST_WORD
  const body = wraps ? Math.max(widestWord(texts, bold), narrowestText(content)) : content
  const heading = textWidth(column.heading, 1, true)
  const unit = Math.min(6, textWidth(column.unit ?? '', 1))
  const head = Math.max(widestWord([column.heading, column.unit ?? ''], true), heading / 3, unit, groupShare)
  // The extra tenth allows for kerning.
  const least = Math.max(body, Math.min(head, LONGEST_WORD)) + 2 * PADDING + 0.1
  return {
    ...column,
    cells,
    content,
    least,
    most: Math.max(least, Math.max(content, heading) + 2 * PADDING + 0.1),
  }
}

export function measureColumns(exhibit: Exhibit): MeasuredColumn[] {
  const columns = visibleColumns(exhibit)
  const print = cellPrinter(exhibit)
  return groupSpans(columns).flatMap(({ group = '', start, count }) =>
    columns
      .slice(start, start + count)
      .map((column) => measure(column, print(column), widestWord([group], true) / count)),
  )
}

export const leastWidth = (columns: readonly MeasuredColumn[]): number => sum(columns, ({ least }) => least)

/** Splits a table that is too wide into parts that each repeat the labeling columns. A group stays whole if it can. */
export function splitColumns(
  columns: readonly MeasuredColumn[],
  room: number,
): (readonly MeasuredColumn[])[] {
  if (leastWidth(columns) <= room) return [columns]
  const labels = columns.slice(0, labelColumnCount(columns))
  while (labels.length > 1 && leastWidth(labels) > room / 2) labels.pop()
  const rest = columns.slice(labels.length)
  const blocks = groupSpans(rest).flatMap(({ start, count }) => {
    const group = rest.slice(start, start + count)
    return leastWidth([...labels, ...group]) <= room ? [group] : group.map((column) => [column])
  })
  const parts: MeasuredColumn[][] = []
  for (const block of blocks) {
    const last = parts.at(-1)
    if (last && leastWidth([...last, ...block]) <= room) last.push(...block)
    else parts.push([...labels, ...block])
  }
  return parts
}

/** Spare room goes first to the columns that would wrap, then to all alike, up to `roomiest` each. */
export function shareWidth(columns: readonly MeasuredColumn[], room: number, roomiest: number): number[] {
  const spare = room - leastWidth(columns)
  const wanted = sum(columns, ({ least, most }) => most - least)
  if (wanted > spare) return columns.map(({ least, most }) => least + ((most - least) * spare) / wanted)
  return columns.map(({ most }) => most + Math.min(roomiest, (spare - wanted) / columns.length))
}
