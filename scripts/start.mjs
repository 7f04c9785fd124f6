import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { desktopObstacle, installedElectron } from './electron-binary.mjs'
import { buildIfChanged, inRoot, root } from './project.mjs'

/** A failure sooner than this means that the system would not let Electron start. */
const startingSeconds = 15

const from = process.env.INIT_CWD ?? process.cwd()
const study = process.argv.slice(2, 3).map((name) => resolve(from, name))

function runDesktop() {
  const started = Date.now()
  // Some editors' terminals set this, and it turns Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  const { status, signal } = spawnSync(installedElectron() ?? '', [root, ...study], { env, stdio: 'inherit' })
  if (status === 0 || signal === 'SIGINT' || Date.now() - started > startingSeconds * 1000)
    process.exit(status ?? 1)
  return 'Electron would not start'
}

buildIfChanged()
const obstacle = (await desktopObstacle()) ?? runDesktop()
console.log(`${obstacle}, so Valuebook will run in a browser instead.`)
// In this process, so that stopping it stops the server too.
process.argv = [process.execPath, inRoot('out', 'main', 'cli.js'), 'serve', ...study]
await import(pathToFileURL(process.argv[1]).href)
