export const ROUNDING_UNITS = ['cent', 'dollar'] as const
export const ROUNDING_DIRECTIONS = ['up', 'nearest'] as const

export type Direction = (typeof ROUNDING_DIRECTIONS)[number]

export interface Rounding {
  readonly to: (typeof ROUNDING_UNITS)[number]
  readonly direction: Direction
}

/** Arithmetic noise is forgiven first, so that 1000.0000000001 does not become 1,001. */
export function roundWhole(value: number, direction: Direction): number {
  const noise = 1e-8 + Math.abs(value) * 1e-14
  return (direction === 'up' ? Math.ceil(value - noise) : Math.round(value + noise)) + 0
}

export const roundMoney = (value: number, { to, direction }: Rounding): number =>
  to === 'cent' ? roundWhole(value * 100, direction) / 100 : roundWhole(value, direction)
