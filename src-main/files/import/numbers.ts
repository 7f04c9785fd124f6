import type { Reading } from './reading'
import { type Entry, type Line, quoted } from './sheet'

type Decimal = 'point' | 'comma'

const SHAPES: Record<Decimal, RegExp> = {
  point: /^[+-]?(?:(?:[1-9]\d{0,2}(?:[, '’]\d{3})+|\d+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  comma: /^[+-]?(?:(?:[1-9]\d{0,2}(?:[. '’]\d{3})+|\d+)(?:,\d+)?|,\d+)(?:e[+-]?\d+)?$/i,
}

/** Divides without leaving binary noise: 1.07 per 1,000 is exactly the number written 0.00107. */
export const scaled = (value: number, per: number): number =>
  per === 1 ? value : Number((value / per).toPrecision(15))

/** Removes what spreadsheets, accountants and filings put round a number. */
const bare = (text: string): string =>
  text

    .replace(/^'|^="(.*)"$|^\[(.*)\]$/, '$1$2')
    .replace(/ ?[$€£] ?/, '')
    .replace(/[−–]/g, '-')
    .replace(/^\((.*)\)(%?)$/, '-$1$2')
    .trim()

export function parseNumber(text: string, decimal: Decimal): Entry | undefined {
  const written = bare(text)
  const digits = written.replace(/ ?%$/, '')
  if (!SHAPES[decimal].test(digits)) return undefined
  const value = Number(digits.replace(decimal === 'point' ? /[, '’]/g : /[. '’]/g, '').replace(',', '.'))
  if (!(Math.abs(value) < 1e15)) return undefined
  const percent = digits !== written
  return { text, value: scaled(value, percent ? 100 : 1) + 0, percent }
}

interface Meanings {
  readonly cell: Entry
  readonly point?: Entry
  readonly comma?: Entry
}

const meanings = (cell: Entry): Meanings =>
  cell.value === undefined && /\d/.test(cell.text)
    ? { cell, point: parseNumber(cell.text, 'point'), comma: parseNumber(cell.text, 'comma') }
    : { cell }

/** Only a number such as 1,234 is in doubt, and the file's other numbers usually settle it. */
function decimalMark(all: readonly Meanings[], commaSeparated: boolean, reading: Reading): Decimal {
  const hasPoints = all.some(({ point, comma }) => point && !comma)
  const hasCommas = all.some(({ point, comma }) => comma && !point)
  const doubtful = all.filter(({ point, comma }) => point && comma && point.value !== comma.value)
  if (hasCommas && !hasPoints) reading.understood.push('Commas are decimal marks.')
  if (doubtful.length === 0) return 'point'
  const plainlyPoints = commaSeparated && !hasCommas && doubtful.every(({ cell }) => cell.text.includes('.'))
  const evident = hasPoints === hasCommas ? undefined : hasPoints ? 'point' : 'comma'
  if ((evident || plainlyPoints) && !reading.answers.decimal) return evident ?? 'point'
  const [example] = doubtful
  const options = (['point', 'comma'] as const).map((value) => ({
    value,
    label: `${example[value]?.value} (the decimal mark is a ${value})`,
  }))
  return reading.ask({ key: 'decimal', text: `What number is ${quoted(example.cell.text)}?`, options })
}

/** Gives a value to each cell whose text is a number. */
export function readNumbers(lines: readonly Line[], commaSeparated: boolean, reading: Reading): Line[] {
  const parsed = lines.map((line) => line.cells.map(meanings))
  const decimal = decimalMark(parsed.flat(), commaSeparated, reading)
  return lines.map((line, index) => ({
    ...line,
    cells: parsed[index].map((each) => each[decimal] ?? each.point ?? each.comma ?? each.cell),
  }))
}
