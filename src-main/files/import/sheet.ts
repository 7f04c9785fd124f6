import { refuse } from '../../engine/refusal'

export interface Entry {
  readonly text: string
  readonly value?: number
  /** Written as a percentage; `value` is already the fraction. */
  readonly percent?: boolean
}

export interface Line {
  /** Where the user will find it, such as "Row 12". */
  readonly place: string
  readonly cells: readonly Entry[]
  /** A blank row stood above it. */
  readonly afterBlank?: boolean
}

export const BLANK: Entry = { text: '' }
/** Longer text is prose: never a number or a heading. */
const LONGEST_CELL = 400

export const textEntry = (text: string): Entry => ({
  text: text
    .slice(0, LONGEST_CELL)
    .normalize('NFC')
    .replace(/[\u200b\u200e\u200f\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim(),
})

export const cellAt = (line: Line, column: number): Entry => line.cells[column] ?? BLANK
export const isNumber = (cell: Entry): boolean => cell.value !== undefined
export const isWhole = (cell: Entry): boolean => Number.isInteger(cell.value) && !cell.percent
export const quoted = (text: string): string => `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`

export const lineText = (line: Line): string =>
  line.cells
    .map((cell) => cell.text)
    .filter(Boolean)
    .join(' ')

export const columnLetter = (column: number): string =>
  (column >= 26 ? columnLetter(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))

export function refuseAt(line: Pick<Line, 'place'>, message: string): never {
  refuse('', `${line.place}: ${message}`)
}

/** The rows that hold anything, given with their row numbers. */
export function filledLines(rows: readonly (readonly [number, readonly Entry[]])[]): Line[] {
  const filled = rows.filter(([, cells]) => cells.some((cell) => cell.text))
  return filled.map(([number, cells], index) => ({
    place: `Row ${number}`,
    cells: cells.slice(0, cells.findLastIndex((cell) => cell.text) + 1),
    afterBlank: number > (filled[index - 1]?.[0] ?? 0) + 1,
  }))
}
