/** What every field of numbers takes. */
export interface NumberProps {
  readonly path: string
  readonly label: string
  readonly unit?: string
  /** Stores 3.5 as 0.035. */
  readonly percent?: boolean
  readonly hint?: string
  /** The default that an empty field stands for. */
  readonly placeholder?: string
}
