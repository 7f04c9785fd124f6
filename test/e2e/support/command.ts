import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'

export const commandPath = fileURLToPath(new URL('../../../out/main/cli.js', import.meta.url))

export interface Served {
  readonly address: string
  /** Without warning, as a crash would. */
  kill(): Promise<void>
}

/** Starts the built browser host on a free port, keeping its data in `dataFolder`. */
export async function serve(dataFolder: string, ...words: string[]): Promise<Served> {
  const server = spawn(process.execPath, [commandPath, 'serve', '--no-open', ...words], {
    env: { ...process.env, VALUEBOOK_DATA: dataFolder },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(server, 'exit')
  const [greeting] = await Promise.race([once(server.stdout, 'data'), exited])
  const address = /http\S+/.exec(String(greeting))?.[0]
  if (!address) throw new Error('The browser host did not start. Run `npm run build` first.')
  return {
    address,
    async kill() {
      server.kill('SIGKILL')
      await exited
    },
  }
}
