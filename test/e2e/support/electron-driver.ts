import { once } from 'node:events'
import { mkdtemp, readFile, readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { _electron, expect, type ElectronApplication, type Page } from '@playwright/test'
import { root } from '../../../scripts/project.mjs'
import { waitUntilReady, type Driver } from './driver'

async function launch(executablePath: string, folder: string): Promise<[ElectronApplication, Page]> {
  const env = { ...process.env, VALUEBOOK_DATA: folder }
  const electron = await _electron.launch({ executablePath, args: [root], env })
  const page = await electron.firstWindow()
  await page.setViewportSize({ width: 1280, height: 720 })
  await waitUntilReady(page)
  return [electron, page]
}

/** Native dialogs cannot be driven, so they are replaced by ones that answer at once. */
export async function driveElectron(executablePath: string, folder: string): Promise<Driver> {
  let [electron, page] = await launch(executablePath, folder)
  // `exit` skips the question about unsaved work.
  const stop = async (): Promise<void> => {
    await Promise.all([
      once(electron.process(), 'exit'),
      electron.evaluate(({ app }) => app.exit()).catch(() => {}),
    ])
  }
  return {
    page,
    command: (id) =>
      electron.evaluate(({ Menu }, id) => Menu.getApplicationMenu()?.getMenuItemById(id)?.click(), id),
    async chooseFile(path, action) {
      await electron.evaluate(({ dialog }, path) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] })
      }, path)
      await action()
    },
    async capture(action) {
      const target = await mkdtemp(join(folder, 'written-'))
      await electron.evaluate(({ dialog }, target) => {
        const showSaveDialog = async (_window: unknown, { defaultPath }: { defaultPath: string }) => ({
          canceled: false,
          filePath: `${target}/${defaultPath.split(/[\\/]/).at(-1)}`,
        })
        Object.assign(dialog, { showSaveDialog })
      }, target)
      await action()
      const written = async (): Promise<string[]> =>
        (await readdir(target)).filter((name) => !name.endsWith('.tmp'))
      await expect.poll(written, { timeout: 100_000 }).toHaveLength(1)
      const [name] = await written()
      return { name, bytes: await readFile(join(target, name)) }
    },
    async crashAndRestart() {
      await stop()
      ;[electron, page] = await launch(executablePath, folder)
      return page
    },
    stop,
  }
}
