import { listOf } from '../../study/fields'
import { formatCell } from '../format'

export const percent = (rate: number): string => formatCell(rate, 'percent')

export const dollars = (amount: number): string =>
  `${amount < 0 ? '-' : ''}$${formatCell(Math.abs(amount), Number.isInteger(amount) ? 'dollars' : 'cents')}`

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

export const all = (items: readonly string[]): string => listOf(items, 'and')

export const yearSpan = (from: number, to: number): string =>
  from === to ? `year ${from}` : `years ${from} to ${to}`

/** Such as "years 1 to 3, 7 and 9 to 12", from ascending years. */
export function yearList(years: readonly number[]): string {
  const starts = years.filter((year, index) => years[index - 1] !== year - 1)
  const ends = years.filter((year, index) => years[index + 1] !== year + 1)
  const spans = starts.map((from, index) => (from === ends[index] ? `${from}` : `${from} to ${ends[index]}`))
  return `${years.length === 1 ? 'year' : 'years'} ${all(spans)}`
}
