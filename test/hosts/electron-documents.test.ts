import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { launch, mockElectron } from './mock-electron'
import { scratchFolder, study } from './support'

afterEach(() => vi.unstubAllEnvs())

const edited = { name: 'a.valuebook', study: { ...study, title: 'Edited' } }
const save = { ...edited, saveAs: false }
const titleIn = (path: string): string => JSON.parse(readFileSync(path, 'utf8')).title
const patience = { timeout: 60_000 }

async function withOpenStudy() {
  const folder = scratchFolder()
  const path = join(folder, 'a.valuebook')
  writeFileSync(path, JSON.stringify(study))
  const desktop = await launch(folder)
  desktop.willOpen(path)
  expect(await desktop.call('openStudy')).toMatchObject({ value: { name: 'a.valuebook', study } })
  const close = (): boolean => desktop.window.emit('close', { preventDefault() {} })
  return { ...desktop, folder, path, close }
}

describe('saving', () => {
  it('goes to the open file without asking, again and again', async () => {
    const { call, path, dialog } = await withOpenStudy()
    await call('saveStudy', save)
    expect(await call('saveStudy', save)).toEqual({ status: 'done', value: 'a.valuebook' })
    expect(titleIn(path)).toBe('Edited')
    expect(dialog.showMessageBox).not.toHaveBeenCalled()
  })

  it('asks for a name once the study is closed, and for Save As', async () => {
    const { call, path, folder, willWrite } = await withOpenStudy()
    willWrite('')
    expect(await call('saveStudy', { ...save, saveAs: true })).toEqual({ status: 'cancelled' })
    await call('closeStudy')
    willWrite(join(folder, 'b.valuebook'))
    expect(await call('saveStudy', save)).toEqual({ status: 'done', value: 'b.valuebook' })
    expect(titleIn(path)).toBe(study.title)
    expect(await call('recentFiles')).toMatchObject([{ name: 'b.valuebook' }, { name: 'a.valuebook' }])
  })

  it.each([
    ['Cancel', 'Theirs', false],
    ['Save As', 'Theirs', true],
    ['Replace', 'Edited', false],
  ])('asks before replacing a file that changed on disk: %s', async (button, title, copied) => {
    const { call, path, folder, willPress, willWrite } = await withOpenStudy()
    writeFileSync(path, JSON.stringify({ ...study, title: 'Theirs' }))
    willPress(button)
    willWrite(join(folder, 'b.valuebook'))
    await call('saveStudy', save)
    expect([titleIn(path), existsSync(join(folder, 'b.valuebook'))]).toEqual([title, copied])
  })

  it('keeps to the open file when another could not be opened', async () => {
    const { call, path, folder, willOpen } = await withOpenStudy()
    writeFileSync(join(folder, 'damaged.json'), '{')
    willOpen(join(folder, 'damaged.json'))
    expect(await call('openStudy')).toMatchObject({ status: 'refused' })
    await call('saveStudy', save)
    expect(titleIn(path)).toBe('Edited')
  })
})

describe('unsaved work', () => {
  it('comes back after a crash, and saves to its own file', async () => {
    const { call, folder, path } = await withOpenStudy()
    await call('keepDraft', edited)
    const restarted = await launch(folder)
    expect(await restarted.call('startup')).toMatchObject({ recovered: edited })
    await restarted.call('saveStudy', save)
    expect(titleIn(path)).toBe('Edited')
  })

  it('holds the window open until the page has saved', async () => {
    const { call, close, window, willPress } = await withOpenStudy()
    await call('keepDraft', edited)
    for (const button of ['Cancel', 'Save']) {
      willPress(button)
      close()
    }
    await expect
      .poll(() => window.webContents.send.mock.calls, patience)
      .toEqual([['command', 'save-and-close']])
    expect(window.destroy).not.toHaveBeenCalled()
    await call('closeWindow')
    expect(window.destroy).toHaveBeenCalledOnce()
  })

  it('is gone once discarded; the window comes back at its size, on a screen that exists', async () => {
    const { call, close, folder, window, willPress } = await withOpenStudy()
    await call('keepDraft', edited)
    willPress('Discard')
    close()
    await expect.poll(() => window.destroy, patience).toHaveBeenCalled()
    const restarted = await launch(folder)
    expect(await restarted.call('startup')).toMatchObject({ recovered: null })
    expect(restarted.window.options).toMatchObject({ x: 820, y: 40, width: 1100, height: 700 })
  })
})

describe('exporting', () => {
  it('writes the file, and leaves it alone when a later export is refused', async () => {
    const { call, folder, willWrite } = await withOpenStudy()
    const path = join(folder, 'values.csv')
    willWrite(path)
    expect(await call('exportFile', { study, format: 'csv' })).toEqual({
      status: 'done',
      value: 'values.csv',
    })
    const written = readFileSync(path, 'utf8')
    willWrite(path)
    expect(await call('exportFile', { study: { ...study, lives: [] }, format: 'csv' })).toMatchObject({
      status: 'refused',
    })
    expect(readFileSync(path, 'utf8')).toBe(written)
  })
})

describe('one instance', () => {
  it('quits when another is running', async () => {
    const mock = mockElectron()
    mock.electron.app.requestSingleInstanceLock.mockReturnValue(false)
    const { app, window } = await launch(scratchFolder(), mock)
    expect(app.quit).toHaveBeenCalled()
    expect(window).toBeUndefined()
  })

  it('holds a study back until the page has taken up its recovered work', async () => {
    const { call, folder, path } = await withOpenStudy()
    await call('keepDraft', edited)
    const restarted = await launch(folder)
    restarted.app.emit('open-file', { preventDefault() {} }, path)
    await restarted.call('startup')
    const { send } = restarted.window.webContents
    expect(send).not.toHaveBeenCalled()
    await restarted.call('keepDraft', edited)
    expect(send).toHaveBeenCalledExactlyOnceWith('command', 'open-pending')
  })

  it('opens the study that a second launch or macOS hands over', async () => {
    const { app, call, folder, path, window } = await withOpenStudy()
    await call('openPending')
    for (const handOver of [
      () => app.emit('second-instance', {}, ['valuebook', '--log=b.json', 'a.valuebook'], folder),
      () => app.emit('open-file', { preventDefault() {} }, path),
    ]) {
      window.webContents.send.mockClear()
      handOver()
      await expect
        .poll(() => window.webContents.send, patience)
        .toHaveBeenCalledWith('command', 'open-pending')
      expect(await call('openPending')).toMatchObject({ value: { name: 'a.valuebook' } })
      expect(await call('openPending')).toEqual({ status: 'cancelled' })
    }
  })
})
