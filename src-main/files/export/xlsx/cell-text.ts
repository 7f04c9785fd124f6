import { printable } from '../plain-text'

const LONGEST_CELL = 32_767

/** Text as a cell can hold it. Excel reads _x0041_ as "A" unless its underscore is itself escaped. */
export function cellText(text: string): string {
  const safe = printable(text).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
  return safe.length <= LONGEST_CELL ? safe : `${printable(safe.slice(0, LONGEST_CELL - 1))}…`
}
