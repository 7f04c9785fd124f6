import open from 'open'
import { browserHandlers } from '../browser/handlers'
import { startServer } from '../browser/server'
import { dataFolder } from '../data-folder'
import { readStudy } from '../read-study'

interface ServeOptions {
  readonly port?: number
  readonly open: boolean
}

/** Without a display, a Linux system would start a text browser in this terminal. */
const mayHaveBrowser = (): boolean =>
  process.platform !== 'linux' ||
  ['DISPLAY', 'WAYLAND_DISPLAY', 'WSL_DISTRO_NAME', 'BROWSER'].some((name) => process.env[name])

export async function serve(path: string | undefined, options: ServeOptions): Promise<void> {
  const read = path === undefined ? undefined : await readStudy(path)
  const handlers = browserHandlers(dataFolder('browser'), read && { name: read.name, study: read.study })
  const { address } = await startServer(handlers, options.port ?? 0)
  console.log(`Valuebook is at ${address}\nLeave this window open while you work. Ctrl+C stops it.`)
  if (!options.open || !mayHaveBrowser()) return
  const askToOpen = (): void => console.log('No browser could be started. Open that address in one.')
  await open(address).then((browser) => browser.on('error', askToOpen), askToOpen)
}
