import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'

const windows = process.platform === 'win32'
const here = (name) => join(import.meta.dirname, name)

const output = (program, words) =>
  execFileSync(program, words, {
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'inherit'],
  })

/** A function that hands a job to a script, in a new process, and answers with the JSON that it prints. */
const contender = (folder, program, script) => (job, input) => {
  const file = join(folder, 'job.json')
  writeFileSync(file, JSON.stringify(input))
  return JSON.parse(output(program, [script, job, file]))
}

/** Bundles one of our scripts inside the project, as deep as the test drivers, so that it finds what they find. */
export async function valuebook(folder, name) {
  const outDir = here(`../../test-results/bench/${name}`)
  await build({
    configFile: false,
    logLevel: 'warn',
    ssr: { noExternal: true, external: ['exceljs', '@playwright/test', '@sparticuz/chromium'] },
    build: { ssr: here(`${name}.ts`), outDir, emptyOutDir: true, target: 'node20.19' },
  })
  return contender(folder, process.execPath, join(outDir, `${name}.js`))
}

/** Installs the peers from PyPI into a throwaway environment. */
export function peers(folder) {
  const environment = join(folder, 'python')
  output(process.env.PYTHON ?? (windows ? 'python' : 'python3'), ['-m', 'venv', environment])
  const python = join(environment, windows ? 'Scripts/python.exe' : 'bin/python')
  output(python, [
    '-m',
    'pip',
    'install',
    '--quiet',
    '--disable-pip-version-check',
    '-r',
    here('requirements.txt'),
  ])
  return contender(folder, python, here('peers.py'))
}
