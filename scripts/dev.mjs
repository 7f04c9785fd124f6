import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { desktopObstacle } from './electron-binary.mjs'
import { buildIfChanged, commandOf, inRoot, install, runNode } from './project.mjs'

/** Vite serves the page and reloads it on each edit; calls pass through to the built browser host. */
async function developInBrowser() {
  buildIfChanged()
  const host = spawn(process.execPath, [inRoot('out', 'main', 'cli.js'), 'serve', '--no-open'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  process.on('exit', () => host.kill())
  const [greeting] = await once(host.stdout, 'data')
  const { origin, search } = new URL(/http\S+/.exec(String(greeting))?.[0] ?? '')
  const { createServer } = await import('vite')
  const { default: vue } = await import('@vitejs/plugin-vue')
  const server = await createServer({
    root: inRoot('src-renderer'),
    plugins: [vue()],
    server: {
      host: '127.0.0.1',
      proxy: { '/api/': { target: origin, changeOrigin: true, headers: { origin } } },
    },
  })
  await server.listen()
  console.log(`Open ${server.resolvedUrls?.local[0]}${search}\nStart again after a change under src-main.`)
}

install()
const obstacle = await desktopObstacle()
if (obstacle) {
  console.log(`${obstacle}, so Valuebook will run in a browser instead.`)
  await developInBrowser()
} else runNode(commandOf('electron-vite'), 'dev', '--watch')
