// Steps shared by the npm scripts. They use Node alone, since they run before anything is installed.
import { spawnSync } from 'node:child_process'
import { existsSync, lstatSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = dirname(dirname(fileURLToPath(import.meta.url)))

/** @param {string[]} parts */
export const inRoot = (...parts) => join(root, ...parts)

/** @param {string[]} parts */
export const readJson = (...parts) => JSON.parse(readFileSync(inRoot(...parts), 'utf8'))

const buildStamp = inRoot('out', '.built')

/** @param {import('node:child_process').SpawnSyncReturns<unknown>} result */
function stopOnFailure({ status, error }) {
  if (error) console.error(error.message)
  if (status !== 0) process.exit(status ?? 1)
}

/**
 * Runs a script with this Node, and stops here if it fails.
 * @param {string[]} words
 */
export const runNode = (...words) =>
  stopOnFailure(spawnSync(process.execPath, words, { cwd: root, stdio: 'inherit' }))

/**
 * The script behind a package's command. Calling it directly avoids the shell, which differs by system.
 * @param {string} name
 */
export function commandOf(name) {
  const { bin } = readJson('node_modules', name, 'package.json')
  return inRoot('node_modules', name, typeof bin === 'string' ? bin : Object.values(bin)[0])
}

function isInstalled() {
  const { packages } = readJson('package-lock.json')
  const { dependencies, devDependencies } = readJson('package.json')
  const finished = existsSync(inRoot('node_modules', '.package-lock.json'))
  return (
    finished &&
    Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
      const folder = `node_modules/${name}`
      return (
        existsSync(inRoot(folder, 'package.json')) &&
        readJson(folder, 'package.json').version === packages[folder]?.version
      )
    })
  )
}

function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number)
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return
  console.error(`Valuebook needs Node 20.19, or 22.12 or later. This is ${process.versions.node}.`)
  process.exit(1)
}

export function install() {
  checkNode()
  // `npm ci` would empty a linked folder, which belongs to another checkout.
  if (isInstalled() || lstatSync(inRoot('node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) return
  console.error('Installing packages. This happens once.')
  // The flags undo settings inherited from an outer npm; `prepare` would otherwise start a second build.
  const command =
    'npm ci --include=dev --global=false --dry-run=false --ignore-scripts --no-audit --no-fund --loglevel=error'
  stopOnFailure(spawnSync(command, { cwd: root, stdio: ['ignore', 2, 2], shell: true }))
}

export function build() {
  install()
  console.error('Building Valuebook.')
  runNode(commandOf('electron-vite'), 'build', '--logLevel', 'warn')
  writeFileSync(buildStamp, '')
}

/**
 * @param {string} path
 * @returns {number}
 */
function lastChange(path) {
  const entry = statSync(path, { throwIfNoEntry: false })
  const within = entry?.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : []
  return Math.max(entry?.mtimeMs ?? 0, ...within)
}

export function buildIfChanged() {
  install()
  const sources = [
    'src-main',
    'src-renderer',
    'docs',
    'resources',
    'package.json',
    'package-lock.json',
    'electron.vite.config.ts',
  ]
  if (sources.some((source) => lastChange(inRoot(source)) >= lastChange(buildStamp))) build()
}
