export interface Point {
  readonly x: number
  readonly y: number
}

/** Convex, by its corners in order. It may be flat, or empty. */
export type Polygon = readonly Point[]

/** The point `share` of the way from one to the other. */
export const between = (from: Point, to: Point, share: number): Point => ({
  x: from.x + share * (to.x - from.x),
  y: from.y + share * (to.y - from.y),
})

/** The linear function a·x + b·y. */
export interface Linear {
  readonly a: number
  readonly b: number
}

export const valueAt = ({ a, b }: Linear, { x, y }: Point): number => a * x + b * y

/** The part in which the function is at most `limit`; with `side` −1, at least. */
export function clip(polygon: Polygon, linear: Linear, limit: number, side: 1 | -1): Polygon {
  const kept: Point[] = []
  let previous = polygon[polygon.length - 1]
  for (const corner of polygon) {
    const before = side * (limit - valueAt(linear, previous))
    const room = side * (limit - valueAt(linear, corner))
    if (before * room < 0) kept.push(between(previous, corner, before / (before - room)))
    if (room >= 0) kept.push(corner)
    previous = corner
  }
  return kept
}

/** The corners at which the function is least and greatest. The polygon must not be empty. */
export function extremes(polygon: Polygon, linear: Linear): { lowest: Point; highest: Point } {
  let [lowest, highest] = [polygon[0], polygon[0]]
  for (const corner of polygon) {
    if (valueAt(linear, corner) < valueAt(linear, lowest)) lowest = corner
    if (valueAt(linear, corner) > valueAt(linear, highest)) highest = corner
  }
  return { lowest, highest }
}
