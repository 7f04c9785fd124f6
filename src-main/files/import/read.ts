import { refuse } from '../../engine/refusal'
import { readColumn } from './by-year'
import type { ImportedTable } from './death-rates'
import { readDelimited } from './delimited'
import { type FiledRow, readFiled } from './filed'
import { checkFileSize } from './limits'
import { readPlainMortality } from './plain-mortality'
import type { Reading } from './reading'
import type { Line } from './sheet'
import { readSoaSheet, readXtbml, type SoaTable } from './soa-formats'
import { readSoaMortality } from './soa-mortality'
import { decodeText, startsWith } from './text'
import { readWorkbook } from './workbook'

export interface Source {
  readonly purpose: 'mortality' | 'column' | 'filed'
  /** The file's name; '' for pasted text. */
  readonly name: string
  readonly bytes: Uint8Array
  /** The column holds rates rather than amounts. */
  readonly percent?: boolean
}

export type Imported =
  | { readonly purpose: 'mortality'; readonly value: ImportedTable }
  | { readonly purpose: 'column'; readonly value: number[] }
  | { readonly purpose: 'filed'; readonly value: FiledRow[] }

const LONGEST_NAME = 200

/** The format is told from the contents, since extensions mislead. */
function readContents(bytes: Uint8Array, reading: Reading): Line[] | SoaTable {
  checkFileSize(bytes.length)
  if (startsWith(bytes, 0x50, 0x4b, 3, 4)) return readWorkbook(bytes, reading)
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0))
    refuse(
      '',
      'The file is an old .xls workbook, or has a password. Save it as .xlsx or .csv, with no password.',
    )
  if (startsWith(bytes, 0x25, 0x50, 0x44, 0x46))
    refuse('', 'The file is a PDF. Copy its table and paste it instead.')
  const text = decodeText(bytes)
  if (!text.trim()) refuse('', 'The file is empty.')
  const isXml = /^<(\?xml|!|(\w+:)?XTbML|html)/i.test(text.trimStart())
  return isXml ? readXtbml(text.trim()) : readDelimited(text, reading)
}

function readMortality(contents: Line[] | SoaTable, fileName: string, reading: Reading): ImportedTable {
  const soa = Array.isArray(contents) ? readSoaSheet(contents) : contents
  const { name: stated, ...table } = soa
    ? readSoaMortality(soa, reading)
    : readPlainMortality(contents as Line[], fileName, reading)
  const { sheet, column } = reading.answers
  const fromFile = fileName && [fileName.replace(/\.\w+$/, ''), sheet, column].filter(Boolean).join(' ')
  const name = (stated || fromFile).slice(0, LONGEST_NAME)
  return name ? { name, ...table } : table
}

/** Throws `Unanswered` where the file is ambiguous, and `Refusal` where it cannot be used. */
export function readSource({ purpose, name, bytes, percent = false }: Source, reading: Reading): Imported {
  const contents = readContents(bytes, reading)
  if (purpose === 'mortality') return { purpose, value: readMortality(contents, name, reading) }
  if (!Array.isArray(contents))
    refuse('', 'Values by policy year are read from CSV, TSV or XLSX, not from XTbML.')
  if (purpose === 'filed') return { purpose, value: readFiled(contents, reading) }
  return { purpose, value: readColumn(contents, percent, reading) }
}
