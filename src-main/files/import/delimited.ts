import Papa from 'papaparse'
import { checkExtent } from './limits'
import { parseNumber, readNumbers } from './numbers'
import type { Reading } from './reading'
import { filledLines, type Line, quoted, refuseAt, textEntry } from './sheet'
import { occurrences } from './text'

/** Cannot occur in decoded text, so each row stays one cell. */
const NONE = '\0'
const SPACES = ' '
const NAMES: Record<string, string> = {
  '\t': 'tabs',
  ';': 'semicolons',
  '|': 'bars',
  ',': 'commas',
  ' ': 'spaces',
}

const isFigure = (text: string): boolean =>
  Boolean(parseNumber(text.trim(), 'point') ?? parseNumber(text.trim(), 'comma'))

/** "1,250" on every row is either a year and a value, or one number. */
function commasSeparate(rows: readonly string[], figures: readonly string[], reading: Reading): boolean {
  const above = rows[rows.indexOf(figures[0]) - 1] ?? ''
  if (!figures.every(isFigure) || /\D,|,\D/.test(above)) return true
  const firsts = figures.map((row) => Number(/^(\d+),(?!0\d)/.exec(row)?.[1]))
  if (!firsts.every((first, index) => first > (firsts[index - 1] ?? -1))) return false
  const options = [
    { value: 'comma', label: 'Two columns' },
    { value: 'none', label: 'One number' },
  ] as const
  return reading.ask({ key: 'separator', text: `What is ${quoted(figures[0])}?`, options }) === 'comma'
}

/** Judged from the rows of figures, since titles and footnotes hold any punctuation. */
function findDelimiter(text: string, reading: Reading): string {
  const rows = text
    .split('\n')
    .map((row) => row.slice(0, 400).replace(/^ +| +$/g, ''))
    .filter(Boolean)
  const mostlyDigits = (row: string): boolean =>
    row.replace(/\D/g, '').length > row.replace(/\P{L}/gu, '').length
  const numeric = rows.filter(mostlyDigits)
  const figures = numeric.length > rows.length / 4 ? numeric : rows.filter((row) => /\d/.test(row))
  const unquoted = figures.map((row) => row.replace(/"[^"]*"/g, '0'))
  const inMost = (test: (row: string) => boolean): boolean =>
    unquoted.filter(test).length > figures.length / 2
  const marked = ['\t', ';', '|'].find((mark) => inMost((row) => row.includes(mark)))
  if (marked) return marked
  if (inMost((row) => /^[\d.,]*\d +[-+.$(\d]/.test(row) && !/, /.test(row))) return SPACES
  return inMost((row) => row.includes(',')) && commasSeparate(rows, figures, reading) ? ',' : NONE
}

function splitRows(text: string, delimiter: string): string[][] {
  // Headings keep their single spaces where wider gaps set the columns apart.
  const gaps = (row: string): RegExp => (/\p{L}/u.test(row) && /\S {2,}\S/.test(row) ? / {2,}/ : / +/)
  if (delimiter === SPACES) return text.split('\n').map((row) => row.trim().split(gaps(row.trim())))
  const tidied = delimiter === NONE ? text : text.replaceAll(`${delimiter} "`, `${delimiter}"`)
  const { data, errors } = Papa.parse<string[]>(tidied, { delimiter, newline: '\n' })
  const unclosed = errors.find((error) => error.code === 'MissingQuotes')
  if (unclosed) refuseAt({ place: `Row ${(unclosed.row ?? 0) + 1}` }, 'a quotation mark is never closed.')
  return data
}

/** Comma-, semicolon-, tab- or space-separated text. */
export function readDelimited(whole: string, reading: Reading): Line[] {
  checkExtent('rows', occurrences(whole.trimEnd(), '\n') + 1)
  const declared = /^"?sep=(.)"?\n/i.exec(whole)
  const text = (declared ? whole.slice(declared[0].length - 1) : whole).trimEnd()
  const delimiter = declared && declared[1] in NAMES ? declared[1] : findDelimiter(text, reading)
  checkExtent('cells', occurrences(text.replace(/ +/g, ' '), delimiter))
  checkExtent('cells', occurrences(text, '"') / 2)
  const rows = splitRows(text, delimiter)
  for (const row of rows) checkExtent('columns', row.length)
  if (delimiter !== NONE) reading.understood.push(`Columns are separated by ${NAMES[delimiter]}.`)
  const lines = filledLines(rows.map((row, index) => [index + 1, row.map(textEntry)]))
  return readNumbers(lines, delimiter === ',', reading)
}
