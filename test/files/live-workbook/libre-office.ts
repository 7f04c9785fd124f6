import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import type { Workbook } from 'exceljs'
import { cellsOf, readWorkbook } from '../export/read-workbook'

const FOLDERS = [
  ...(process.env.PATH ?? '').split(delimiter),
  '/Applications/LibreOffice.app/Contents/MacOS',
  'C:\\Program Files\\LibreOffice\\program',
]

export const SOFFICE = FOLDERS.map((folder) =>
  join(folder, process.platform === 'win32' ? 'soffice.com' : 'soffice'),
).find(existsSync)

function withoutResults(workbook: Workbook): Workbook {
  for (const cell of workbook.worksheets.flatMap(cellsOf))
    if (cell.formula) cell.value = { formula: cell.formula }
  return workbook
}

/** Strips every stored result, and has LibreOffice calculate them all in one run, with a profile of its own. */
export async function recalculate(workbooks: readonly Workbook[]): Promise<Workbook[]> {
  const folder = await mkdtemp(join(tmpdir(), 'valuebook-'))
  try {
    const names = workbooks.map((_, index) => `${index}.xlsx`)
    for (const [index, workbook] of workbooks.entries())
      await writeFile(
        join(folder, names[index]),
        new Uint8Array(await withoutResults(workbook).xlsx.writeBuffer()),
      )
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`
    await promisify(execFile)(
      SOFFICE,
      [profile, '--headless', '--convert-to', 'xlsx', '--outdir', 'done', ...names],
      { cwd: folder },
    )
    return await Promise.all(
      names.map(async (name) => readWorkbook(await readFile(join(folder, 'done', name)))),
    )
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}
