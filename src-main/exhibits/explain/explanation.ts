import type { Row } from '../exhibit'
import type { NumberFormat } from '../format'

/** A cell (with its `year`) or a summary figure (without). A working value has a key that is in no table. */
export interface FigureAddress {
  readonly exhibit: string
  readonly key: string
  readonly year?: number
  /** In a rate book: the cells before the year, which say whose row it is. */
  readonly lives?: Row
}

/** Mathematics in two forms. Neither ever holds a user's text. */
export interface Notation {
  readonly tex: string
  /** Plain Unicode. */
  readonly text: string
}

export interface Term {
  readonly address: FigureAddress
  readonly label: string
  readonly symbol: Notation
  /** Null is a cell that does not apply. */
  readonly value: number | null
  readonly format: NumberFormat
}

export interface Step {
  readonly label: string
  /** An equation, or a condition that the figure meets. */
  readonly formula: Notation
  /** The same with this policy's numbers. An equation's starts with "=". */
  readonly worked: Notation
  /** An equation's value, starting with "=". */
  readonly result?: Notation
}

export interface Explanation extends Term {
  /** Whose figure it is, where that is not the study's own insured. */
  readonly insured?: string
  /** The last one finds the figure. None, for an input. */
  readonly steps: readonly Step[]
  /** What the steps use; each can be explained in turn. `shown` is its value as the steps print it. */
  readonly inputs: readonly (Term & { readonly shown: string })[]
  /** The cap or rounding that applied, or where an input comes from. */
  readonly notes: readonly string[]
  /** The sections of law that the steps follow. */
  readonly law: readonly string[]
}
