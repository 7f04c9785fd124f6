import { existsSync } from 'node:fs'
import { afterEach, expect, it, vi } from 'vitest'
import { launch } from './mock-electron'
import { scratchFolder, study } from './support'

afterEach(() => vi.unstubAllEnvs())

it('isolates and sandboxes the page, and ignores a development address once installed', async () => {
  vi.stubEnv('ELECTRON_RENDERER_URL', 'http://other.invalid/')
  const { app, window } = await launch(scratchFolder())
  const { preload = '', ...settings } = window.options.webPreferences ?? {}
  expect(settings).toEqual({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
    spellcheck: false,
  })
  expect(existsSync(preload)).toBe(true)
  expect(app.enableSandbox).toHaveBeenCalled()
  expect(window.loadURL).toHaveBeenCalledExactlyOnceWith('app://valuebook/')
})

it('allows no navigation, new window or webview', async () => {
  const { webContents } = (await launch(scratchFolder())).window
  expect(webContents.setWindowOpenHandler.mock.lastCall?.[0]()).toEqual({ action: 'deny' })
  for (const name of ['will-navigate', 'will-attach-webview']) {
    const preventDefault = vi.fn()
    webContents.emit(name, { preventDefault })
    expect(preventDefault).toHaveBeenCalled()
  }
})

it('shuts out the network and every permission but copying', async () => {
  const { defaultSession } = (await launch(scratchFolder())).session
  const answer = vi.fn()
  const blocked = (url: string): boolean => {
    defaultSession.webRequest.onBeforeRequest.mock.lastCall?.[0]({ url }, answer)
    return answer.mock.lastCall?.[0].cancel
  }
  expect(['https://other.invalid/', 'ws://other.invalid/', 'file:///a.json'].map(blocked)).toEqual([
    true,
    true,
    true,
  ])
  expect(blocked('app://valuebook/assets/index.js')).toBe(false)
  const allowed = defaultSession.setPermissionCheckHandler.mock.lastCall?.[0]
  expect([allowed(null, 'media'), allowed(null, 'clipboard-sanitized-write')]).toEqual([false, true])
  defaultSession.setPermissionRequestHandler.mock.lastCall?.[0](null, 'geolocation', answer)
  expect(answer).toHaveBeenLastCalledWith(false)
})

it('serves its page under the content security policy', async () => {
  const { protocol } = await launch(scratchFolder())
  const page: Response = await protocol.handle.mock.lastCall?.[1]({ url: 'app://valuebook/' })
  expect(page.headers.get('Content-Security-Policy')).toContain("script-src 'self';")
})

it('answers every call only to the top frame of its own page', async () => {
  const { calls, call, own } = await launch(scratchFolder())
  const strangers = [
    { ...own, sender: {} },
    { ...own, senderFrame: null },
    { ...own, senderFrame: { ...own.senderFrame, parent: {} } },
    ...['https://valuebook/', 'app://valuebook.invalid/', ''].map((url) => ({
      ...own,
      senderFrame: { parent: null, url },
    })),
  ]
  for (const name of calls.keys())
    for (const stranger of strangers)
      await expect(call(name, null, stranger)).rejects.toThrow(/only its own window/)
  expect(await call('startup')).toEqual({ version: '1.2.3', host: 'electron', recovered: null })
})

it('checks arguments, and takes no path from the page', async () => {
  const { call } = await launch(scratchFolder())
  await expect(call('saveStudy', { name: 'a', study: 'text', saveAs: false })).rejects.toThrow()
  await expect(call('exportFile', { study, format: 'exe' })).rejects.toThrow()
  await expect(call('keepDraft', 7)).rejects.toThrow()
  expect(await call('openRecent', 'package.json')).toMatchObject({
    problems: [{ message: expect.stringContaining('not one of the recent files') }],
  })
})

it('gives the page exactly the named calls, and no event object', async () => {
  const { calls, contextBridge, ipcRenderer } = await launch(scratchFolder())
  await import('../../src-main/hosts/electron/preload')
  const { onCommand, ...api } = contextBridge.exposeInMainWorld.mock.lastCall?.[1] ?? {}
  expect(Object.keys(api).sort()).toEqual([...calls.keys()].sort())
  for (const name of calls.keys()) {
    api[name]('argument')
    expect(ipcRenderer.invoke).toHaveBeenLastCalledWith(name, 'argument')
  }
  const listener = vi.fn()
  onCommand(listener)
  ipcRenderer.emit('command', { sender: ipcRenderer }, 'save')
  expect(listener).toHaveBeenCalledExactlyOnceWith('save')
})
