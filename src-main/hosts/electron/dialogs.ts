import { dialog, type BrowserWindow } from 'electron'
import type { ExportFormat } from '../../api'
import { studyExtensions } from '../study-name'

const filters = {
  study: { name: 'Valuebook study', extensions: studyExtensions },
  table: { name: 'Text', extensions: ['txt'] },
  json: { name: 'JSON', extensions: ['json'] },
  csv: { name: 'CSV', extensions: ['csv'] },
  xlsx: { name: 'Excel workbook', extensions: ['xlsx'] },
  pdf: { name: 'PDF', extensions: ['pdf'] },
}

export async function askWhatToOpen(window: BrowserWindow, folder: string): Promise<string | null> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: folder,
    filters: [filters.study, { name: 'All files', extensions: ['*'] }],
    properties: ['openFile'],
  })
  return canceled ? null : filePaths[0]
}

export async function askWhereToWrite(
  window: BrowserWindow,
  kind: ExportFormat | 'study',
  defaultPath: string,
): Promise<string | null> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath,
    filters: [filters[kind]],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  })
  return canceled ? null : filePath
}

/** The first button is the default, and the last is Escape's. */
async function choose<const Choice extends string>(
  window: BrowserWindow,
  message: string,
  detail: string,
  buttons: Choice[],
): Promise<Choice> {
  const options = { message, detail, buttons, defaultId: 0, cancelId: buttons.length - 1, noLink: true }
  const { response } = await dialog.showMessageBox(window, { type: 'warning', ...options })
  return buttons[response]
}

export const askBeforeClosing = (
  window: BrowserWindow,
  name: string | null,
): Promise<'Save' | 'Discard' | 'Cancel'> =>
  choose(window, `Save the changes to ${name ?? 'this study'}?`, 'If you discard them, they are lost.', [
    'Save',
    'Discard',
    'Cancel',
  ])

export const askBeforeReplacing = (
  window: BrowserWindow,
  name: string,
): Promise<'Save As' | 'Replace' | 'Cancel'> =>
  choose(window, `${name} has changed on disk since you opened it.`, 'Replacing it loses those changes.', [
    'Save As',
    'Replace',
    'Cancel',
  ])
