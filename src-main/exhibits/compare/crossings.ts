type ByYear = ReadonlyMap<number, number>

export interface Crossing {
  /** The first year in which the new order holds. */
  readonly year: number
  readonly firstIsAbove: boolean
}

/** The years in which two series change order. Touching, within arithmetic noise, is not crossing. */
export function crossings(first: ByYear, second: ByYear): Crossing[] {
  const apart = [...first]
    .sort(([one], [other]) => one - other)
    .flatMap(([year, value]) => {
      const gap = value - (second.get(year) ?? value)
      return Math.abs(gap) > 1e-9 * (1 + Math.abs(value)) ? [{ year, firstIsAbove: gap > 0 }] : []
    })
  return apart.filter(
    ({ firstIsAbove }, index) => index > 0 && firstIsAbove !== apart[index - 1].firstIsAbove,
  )
}
