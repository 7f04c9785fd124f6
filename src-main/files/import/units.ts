import { median } from 'd3-array'
import { scaled } from './numbers'
import type { Reading, Unit } from './reading'
import type { Entry } from './sheet'

const UNITS: Record<Unit, { per: number; label: string }> = {
  fraction: { per: 1, label: 'Decimals (0.005 is 0.5%)' },
  percent: { per: 100, label: 'Percentages (0.5 is 0.5%)' },
  'per-1000': { per: 1000, label: 'Rates per 1,000 (5 is 0.5%)' },
  'per-100000': { per: 100_000, label: 'Rates per 100,000 (500 is 0.5%)' },
  survivors: { per: 1, label: 'Survivors (the number living at each age)' },
}

/** The cell as a fraction. One with a percent sign is that already. */
export const inUnit = (cell: Entry, unit: Unit): Entry =>
  cell.value === undefined || cell.percent ? cell : { ...cell, value: scaled(cell.value, UNITS[unit].per) }

/** "80% Male" names a blend, and "per 1,000 of face" an amount: neither is a unit of rates. */
function statedUnit(words: string): Unit | undefined {
  const text = words.replace(/[_*×·]/g, ' ')
  if (/(per|\/|x) ?100[, .]?000\b|\b100[, .]?000 ?q/i.test(text)) return 'per-100000'
  if (/(per|\/|x|q) ?(1[, .]?000|thousand|mille?)\b(?![,.]?\d| of)|\b1[, .]?000 ?q|‰/i.test(text))
    return 'per-1000'
  return /(?<!\d ?)(%|\bper ?cent|\bpct\b)/i.test(text) ? 'percent' : undefined
}

const unsignedValues = (cells: readonly Entry[]): number[] =>
  cells.flatMap((cell) => (cell.value === undefined || cell.percent ? [] : [cell.value]))

function askUnit(
  cells: readonly Entry[],
  units: readonly Unit[],
  evident: Unit | undefined,
  reading: Reading,
): Unit {
  const unsigned = unsignedValues(cells)
  const signed = cells.some((cell) => cell.percent)
  if (signed && unsigned.every((value) => value === 0)) {
    reading.understood.push('The values are written as percentages.')
    return 'fraction'
  }
  const options = units.map((value) => ({ value, label: UNITS[value].label }))
  const text = signed ? 'What are the values that have no percent sign?' : 'What are the values?'
  const unit = reading.ask({ key: 'unit', text, options }, signed ? undefined : evident)
  reading.understood.push(`The values are ${UNITS[unit].label.toLowerCase()}.`)
  return unit
}

function evidentDeathUnit(values: readonly number[], words: string): Unit | undefined {
  const [first, last] = [values[0], values[values.length - 1]]
  const falling = first > last && values.every((value, index) => index === 0 || value <= values[index - 1])
  if (/^l ?[_(]?x\b|surviv|living|alive/i.test(words) && (falling || first > 1000)) return 'survivors'
  if (falling && first >= 100) return 'survivors'
  const above = values.filter((value) => value > 1).length
  const closedAtOne = above === 0 && last === 1
  const small = values.filter((value) => value < 0.02).length
  const stated = statedUnit(words)
  if (stated) return closedAtOne || (above === 0 && small > values.length / 2) ? undefined : stated
  if (closedAtOne) return 'fraction'
  // A stray figure above 1 among small ones is a mistake, to be refused by row, rather than another unit.

  if (
    above === 0
      ? small > values.length / 3 && !falling
      : above <= 2 && (last === 1 || small > values.length / 2)
  )
    return 'fraction'
  if (values.some((value) => value > last)) return undefined
  return last === 1000 ? 'per-1000' : last === 100 ? 'percent' : undefined
}

/** `cells` run from the youngest age up; `words` are their heading, then the title. */
export const deathRateUnit = (cells: readonly Entry[], words: string, reading: Reading): Unit =>
  askUnit(cells, Object.keys(UNITS) as Unit[], evidentDeathUnit(unsignedValues(cells), words), reading)

/** For interest, returns and other rates by year. */
export function yearlyRateUnit(cells: readonly Entry[], heading: string, reading: Reading): Unit {
  const sizes = unsignedValues(cells).map(Math.abs)
  const typical = median(sizes) ?? 0
  const bySize =
    typical >= 2 ? 'percent' : typical < 0.25 && sizes.every((size) => size < 1) ? 'fraction' : undefined
  const stated = statedUnit(heading)
  // A heading of "%" often stands over decimals that a spreadsheet once showed as percentages.
  const evident = stated === 'percent' && bySize === 'fraction' ? undefined : (stated ?? bySize)
  return askUnit(cells, ['fraction', 'percent', 'per-1000', 'per-100000'], evident, reading)
}
