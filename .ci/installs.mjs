// Proves that the command and the browser host work outside the checkout, from `npm pack` and from a git URL.
import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { root } from '../scripts/project.mjs'

const study = {
  format: 1,
  lives: [{ issueAge: 35, sex: 'male' }],
  plan: { kind: 'whole-life' },
  reserves: { mortality: '2017 CSO', interest: 0.035, method: 'crvm' },
  nonforfeiture: { mortality: '2017 CSO', interest: 0.0375 },
}

const run = (cwd, command, ...words) => execFileSync(command, words, { cwd, encoding: 'utf8' })

function checkCommand(folder, command) {
  writeFileSync(join(folder, 'study.json'), JSON.stringify(study))
  const words = ['run', 'study.json', '--format', 'json']
  assert.equal(
    run(folder, command, ...words),
    run(folder, process.execPath, join(root, 'out/main/cli.js'), ...words),
  )
  for (const [name, signature] of Object.entries({ 'values.pdf': '%PDF', 'values.xlsx': 'PK' })) {
    run(folder, command, 'run', 'study.json', '--out', name)
    assert.ok(readFileSync(join(folder, name), 'latin1').startsWith(signature), name)
  }
}

async function checkBrowserHost(folder, command) {
  const env = { ...process.env, VALUEBOOK_DATA: folder }
  const server = spawn(command, ['serve', '--no-open'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  try {
    const [greeting] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) })
    const address = new URL(/http\S+/.exec(greeting)[0])
    const [, script] = /src="([^"]+\.js)"/.exec(await (await fetch(address)).text())
    assert.equal((await fetch(new URL(script, address))).status, 200)
    const exported = await fetch(new URL('/api/exportFile', address), {
      method: 'POST',
      headers: { 'X-Token': address.searchParams.get('token') },
      body: JSON.stringify({ study, format: 'pdf' }),
    })
    assert.match(await exported.text(), /^%PDF/)
  } finally {
    server.kill()
  }
}

async function prove(folder, source) {
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{}')
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error', source)
  const command = join(folder, 'node_modules', '.bin', 'valuebook')
  checkCommand(folder, command)
  await checkBrowserHost(folder, command)
  console.log(`The command and the browser host work when installed from ${source}`)
}

/** The files as they stand, committed or not, in a repository of their own. */
function snapshot(folder) {
  const left = new Set(['.git', 'node_modules', 'out'].map((name) => join(root, name)))
  cpSync(root, folder, { recursive: true, filter: (path) => !left.has(path) })
  const settings = ['-c', 'user.name=CI', '-c', 'user.email=ci@example.invalid', '-c', 'commit.gpgsign=false']
  run(folder, 'git', 'init', '--quiet')
  run(folder, 'git', 'add', '.')
  run(folder, 'git', ...settings, 'commit', '--message', 'Snapshot')
  return `git+${pathToFileURL(folder)}`
}

const scratch = mkdtempSync(join(tmpdir(), 'valuebook-installs-'))
try {
  run(root, 'npm', 'pack', '--loglevel=error', '--pack-destination', scratch)
  await prove(join(scratch, 'packed'), join(scratch, readdirSync(scratch)[0]))
  await prove(join(scratch, 'cloned'), snapshot(join(scratch, 'repository')))
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
