import { mkdirSync } from 'node:fs'
import { extname, resolve } from 'node:path'
import { app } from 'electron'
import { dataFolder } from '../data-folder'
import { studyExtensions } from '../study-name'
import { Desktop } from './desktop'
import { lockDownApp, lockDownSession } from './security'

/** Chromium adds and reorders switches, so the study is known by its ending. */
function studyNamedIn(commandLine: readonly string[], folder: string): string | undefined {
  const name = commandLine.findLast(
    (word) => !word.startsWith('-') && studyExtensions.includes(extname(word).slice(1).toLowerCase()),
  )
  return name && resolve(folder, name)
}

function launch(folder: string): void {
  lockDownApp()
  const ready = app.whenReady().then(() => {
    lockDownSession()
    return new Desktop(folder)
  })
  const show = async (path?: string): Promise<void> => {
    const desktop = await ready
    desktop.bringForward()
    if (path) desktop.openPath(path)
  }
  // macOS names the file in an event, which may come before the app is ready; the others name it as an argument.
  app.on('open-file', (event, path) => {
    event.preventDefault()
    void show(path)
  })
  app.on('second-instance', (_event, commandLine, from) => void show(studyNamedIn(commandLine, from)))
  app.on('window-all-closed', () => app.quit())
  void show(studyNamedIn(process.argv, process.cwd()))
}

const folder = dataFolder('desktop')
mkdirSync(folder, { recursive: true, mode: 0o700 })
// The single-instance lock is kept in this folder too.
app.setPath('userData', folder)
if (app.requestSingleInstanceLock()) launch(folder)
else app.quit()
