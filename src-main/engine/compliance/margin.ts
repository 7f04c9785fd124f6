/** Arithmetic noise, per 1,000. */
const NOISE = 1e-7

/** How far a limit is met in one policy year. It is negative where the limit is broken. */
export interface Margin {
  readonly year: number
  readonly margin: number
}

/** A shortfall within `forgiven` counts as none. */
export const marginIn = (year: number, margin: number, forgiven = 0): Margin => ({
  year,
  margin: margin < NOISE && margin > -NOISE - forgiven ? 0 : margin,
})

/** The least margin; of equals, the first. */
export const tightest = (margins: readonly Margin[]): Margin | undefined =>
  margins.reduce<Margin | undefined>(
    (least, next) => (least && least.margin <= next.margin ? least : next),
    undefined,
  )
