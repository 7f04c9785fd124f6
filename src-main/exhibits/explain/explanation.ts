/** A cell (with its `year`) or a summary figure (without). */
export interface FigureAddress {
  readonly exhibit: string
  readonly key: string
  readonly year?: number
}

export interface Explanation {
  readonly title: string
}
