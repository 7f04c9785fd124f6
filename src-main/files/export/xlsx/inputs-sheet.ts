import type { Workbook } from 'exceljs'
import type { Report } from '../../../exhibits/exhibit'
import { longest } from '../plain-text'
import { PRODUCT } from '../product'
import { total, writeLine, type Line } from './lines'
import { sheetSetup } from './print-setup'
import { STYLES, type CellStyle } from './styles'

const VALUE_WIDTH = 70
const HEADING: CellStyle = { ...STYLES.textHeading, alignment: { horizontal: 'left' } }

/** Every input in force and the release that used them, so that the figures can be made again. */
export function addInputsSheet(workbook: Workbook, name: string, report: Omit<Report, 'exhibits'>): void {
  const widths = [Math.max(20, longest(report.inputs.map(({ key }) => key)) + 2), VALUE_WIDTH]
  const pair = (key: string, value: string | number | boolean, style: CellStyle = STYLES.text): Line => [
    { value: key, style, span: 1 },
    { value, style, span: 1 },
  ]
  const top = [
    [{ value: 'Inputs', style: STYLES.title, span: 2 }],
    pair('Study', report.title),
    pair('Written by', PRODUCT),
    [],
    pair('Study key', 'Value', HEADING),
  ]
  const shape = { width: total(widths), headingRows: [top.length, top.length] } as const
  const sheet = workbook.addWorksheet(name, sheetSetup(report, shape))
  sheet.columns = widths.map((width) => ({ width }))
  const lines = [...top, ...report.inputs.map(({ key, value }) => pair(key, value))]
  lines.forEach((line, index) => writeLine(sheet, index + 1, line, widths))
}
