import { numberStyle, type Format } from '../../../exhibits/format'

/** The Excel format that shows a number as `formatCell` does. */
export function numberFormat(format: Format): string {
  if (format === 'text') return 'General'
  const { decimals, grouped, percent } = numberStyle(format)
  const [fewest, most] = decimals
  // "0.####" would leave a point after a whole number.
  if (fewest === 0 && most > 0) return 'General'
  const fraction = most === 0 ? '' : `.${'0'.repeat(fewest)}${'#'.repeat(most - fewest)}`
  return `${grouped ? '#,##0' : '0'}${fraction}${percent ? '%' : ''}`
}
