import ExcelJS from 'exceljs'

export async function readWorkbook(bytes: Uint8Array): Promise<ExcelJS.Workbook> {
  return new ExcelJS.Workbook().xlsx.load(new Uint8Array(bytes).buffer)
}

/** A merged cell counts once. */
export function cellsOf(sheet: ExcelJS.Worksheet): ExcelJS.Cell[] {
  const cells: ExcelJS.Cell[] = []
  sheet.eachRow((row) => row.eachCell((cell) => cell.master === cell && cells.push(cell)))
  return cells
}
