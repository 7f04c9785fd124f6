import type { Workbook, Worksheet } from 'exceljs'
import { refuse } from '../../../engine/refusal'
import type { Exhibit, Report } from '../../../exhibits/exhibit'
import { labelColumnCount, visibleColumns } from '../columns'
import { marksByRow, withAttentionColumn } from '../marks'
import { cellText } from './cell-text'
import { lineHeight, total, writeLine } from './lines'
import { sheetSetup, type SheetShape } from './print-setup'
import { CELL_MARGIN, layOutSheet, type SheetLayout } from './sheet-layout'
import { figureStyle, markedStyle } from './styles'

const MOST_ROWS = 1_048_576
const MOST_COLUMNS = 16_384
/** In characters. A wider sheet scrolls sideways, so it freezes the columns that label its rows. */
const SCREEN_WIDTH = 170
/** A longer table gets filter buttons. */
const FILTERED_ROWS = 200
const CELLS_IN_A_BATCH = 1_000

/** Awaited after each batch of cells, with their number. */
export type Pause = (cells: number) => Promise<void>

function sheetShape(exhibit: Exhibit, { widths, above, headings }: SheetLayout): SheetShape {
  const width = total(widths)
  if (headings.length === 0) return { width }
  let labelColumns = width > SCREEN_WIDTH ? labelColumnCount(visibleColumns(exhibit)) : 0
  while (total(widths.slice(0, labelColumns)) > SCREEN_WIDTH / 2) labelColumns--
  return { width, labelColumns, headingRows: [above.length + 1, above.length + headings.length] }
}

async function writeFigures(
  sheet: Worksheet,
  firstRow: number,
  exhibit: Exhibit,
  widths: readonly number[],
  pause: Pause,
): Promise<void> {
  const columns = visibleColumns(exhibit)
  const styles = columns.map(({ format }) => figureStyle(format))
  const markedStyles = columns.map(({ format }) => markedStyle(format))
  const marks = marksByRow(exhibit)
  let cells = 0
  for (const [index, values] of exhibit.rows.entries()) {
    const row = sheet.getRow(firstRow + index)
    columns.forEach(({ key }, column) => {
      const value = values[key] ?? null
      const marked = marks.get(index)?.some((mark) => mark.key === key)
      if (value === null && !marked) return
      const cell = row.getCell(column + 1)
      cell.value = typeof value === 'string' ? cellText(value) : value
      cell.style = (marked ? markedStyles : styles)[column]
      if (typeof value !== 'string' || value.length <= widths[column] - CELL_MARGIN) return
      const height = lineHeight([{ value, style: cell.style, span: 1 }], [widths[column] - CELL_MARGIN])
      row.height = Math.max(row.height ?? 0, height)
    })
    row.commit()
    cells += columns.length
    if (cells < CELLS_IN_A_BATCH) continue
    await pause(cells)
    cells = 0
  }
}

export async function addExhibitSheet(
  workbook: Workbook,
  name: string,
  report: Pick<Report, 'title' | 'paper'>,
  source: Exhibit,
  pause: Pause,
): Promise<Worksheet> {
  const exhibit = withAttentionColumn(source)
  const layout = layOutSheet(exhibit)
  const { widths, below } = layout
  const top = [...layout.above, ...layout.headings]
  const lastRow = top.length + exhibit.rows.length
  if (lastRow + below.length > MOST_ROWS || widths.length > MOST_COLUMNS)
    refuse('', `“${exhibit.title}” is larger than an Excel sheet. Export it as CSV.`)

  const sheet = workbook.addWorksheet(name, sheetSetup(report, sheetShape(exhibit, layout)))
  sheet.columns = widths.map((width) => ({ width }))
  if (exhibit.rows.length > FILTERED_ROWS)
    sheet.autoFilter = {
      from: { row: top.length, column: 1 },
      to: { row: lastRow, column: visibleColumns(exhibit).length },
    }
  top.forEach((line, index) => writeLine(sheet, index + 1, line, widths))
  await writeFigures(sheet, top.length + 1, exhibit, widths, pause)
  below.forEach((line, index) => writeLine(sheet, lastRow + index + 1, line, widths))
  return sheet
}
