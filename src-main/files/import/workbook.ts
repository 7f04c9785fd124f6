// Read from the XML, because exceljs allocates every cell of a named or merged range, however large.
import { refuseDamagedWorkbook, unpack } from './archive'
import { checkExtent } from './limits'
import { readNumbers } from './numbers'
import type { Reading } from './reading'
import { BLANK, type Entry, filledLines, type Line, quoted, textEntry } from './sheet'
import { decodeText } from './text'
import { attribute, elements, parseXml, textOf, type XmlNode } from './xml'

const PARTS =
  /^xl\/(workbook\.xml|_rels\/workbook\.xml\.rels|sharedStrings\.xml|styles\.xml|worksheets\/[^/]+\.xml)$/i

type Style = 'percent' | 'date' | 'plain'

interface Lookups {
  readonly strings: readonly Entry[]
  readonly styles: readonly Style[]
}

const richText = (node: XmlNode | undefined): Entry => textEntry(textOf(node, 't') + textOf(node, 'r', 't'))

function readStyles(part: XmlNode | undefined): Style[] {
  const formats = elements(part, 'styleSheet', 'numFmts', 'numFmt')
  const codes = new Map(
    formats.map((format) => [attribute(format, 'numFmtId'), attribute(format, 'formatCode')]),
  )
  return elements(part, 'styleSheet', 'cellXfs', 'xf').map((style) => {
    const id = attribute(style, 'numFmtId')
    const code = (codes.get(id) ?? '').slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '')
    // Excel's built-in formats 9 and 10 are percentages, and 14 to 22 are dates and times.
    if (id === '9' || id === '10' || code.includes('%')) return 'percent'
    return /^(1[4-9]|2[0-2])$/.test(id) || /[dmy]/i.test(code) ? 'date' : 'plain'
  })
}

function readCell(cell: XmlNode, { strings, styles }: Lookups): Entry {
  const [type, text] = [attribute(cell, 't') || 'n', textOf(cell, 'v').trim()]
  if (type === 'inlineStr') return richText(elements(cell, 'is')[0])
  if (!text) return cell.f && type !== 'str' ? textEntry('#UNCALCULATED') : BLANK
  if (type === 's') return strings[Number(text)] ?? refuseDamagedWorkbook()
  if (type === 'b') return textEntry(text === '1' ? 'TRUE' : 'FALSE')
  const value = Number(text)
  if (type !== 'n' || !(Math.abs(value) < 1e15)) return textEntry(text)
  const style = styles[Number(attribute(cell, 's'))]
  return style === 'date' ? textEntry('#DATE') : { text: String(value), value, percent: style === 'percent' }
}

function columnOf(cell: XmlNode): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(attribute(cell, 'r'))?.[0]
  return letters
    ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1
    : undefined
}

function readRow(row: XmlNode, lookups: Lookups): Entry[] {
  const cells: Entry[] = []
  let column = -1
  for (const cell of elements(row, 'c')) {
    column = columnOf(cell) ?? column + 1
    const entry = readCell(cell, lookups)
    if (!entry.text) continue
    checkExtent('columns', column + 1)
    cells[column] = entry
  }
  return Array.from(cells, (entry) => entry ?? BLANK)
}

function readSheet(part: XmlNode | undefined, lookups: Lookups): Line[] {
  let cellCount = 0
  const rows = elements(part, 'worksheet', 'sheetData', 'row').map((row, index) => {
    const cells = readRow(row, lookups)
    checkExtent('cells', (cellCount += cells.length))
    return [Number(attribute(row, 'r')) || index + 1, cells] as const
  })
  const lines = filledLines(rows)
  checkExtent('rows', lines.length)
  return lines
}

/** The chosen sheet of an XLSX workbook. Formulas give their saved results. */
export function readWorkbook(bytes: Uint8Array, reading: Reading): Line[] {
  const files = unpack(bytes, PARTS)
  const part = (path: string): XmlNode | undefined => {
    const file = files.get(`xl/${path}`)
    return file && parseXml(decodeText(file))
  }
  const links = elements(part('_rels/workbook.xml.rels'), 'Relationships', 'Relationship')
  const paths = new Map(
    links.map((link) => [attribute(link, 'Id'), attribute(link, 'Target').replace(/^\/xl\//, '')]),
  )
  const sheets = elements(part('workbook.xml'), 'workbook', 'sheets', 'sheet')
    .map((sheet) => ({
      name: attribute(sheet, 'name'),
      hidden: /hidden/i.test(attribute(sheet, 'state')),
      path: paths.get(attribute(sheet, 'id')) ?? '',
    }))
    .filter(({ path }) => files.has(`xl/${path}`))
  if (sheets.length === 0) refuseDamagedWorkbook()

  const lookups = {
    strings: elements(part('sharedStrings.xml'), 'sst', 'si').map(richText),
    styles: readStyles(part('styles.xml')),
  }
  const linesOf = (path: string): Line[] => readSheet(part(path), lookups)
  const name = reading.ask(
    {
      key: 'sheet',
      text: 'Which sheet holds the table?',
      options: sheets.map((sheet) => ({ value: sheet.name, label: sheet.name })),
    },
    reading.answers.sheet ?? onlyLikelySheet(sheets, linesOf),
  )
  reading.understood.push(`The table is on the sheet ${quoted(name)}.`)
  return readNumbers(linesOf((sheets.find((sheet) => sheet.name === name) ?? sheets[0]).path), false, reading)
}

/** Passes over hidden sheets, empty ones and notes. */
function onlyLikelySheet(
  sheets: readonly { name: string; hidden: boolean; path: string }[],
  linesOf: (path: string) => Line[],
): string | undefined {
  const MOST_SEARCHED = 8
  const visible = sheets.filter((sheet) => !sheet.hidden)
  if (visible.length === 1) return visible[0].name
  if (visible.length > MOST_SEARCHED) return undefined
  const hasFigures = (path: string): boolean =>
    linesOf(path).flatMap((line) => line.cells.filter((cell) => /^\P{L}+$/u.test(cell.text))).length > 1
  const likely = visible.filter((sheet) => hasFigures(sheet.path))
  return likely.length === 1 ? likely[0].name : undefined
}
