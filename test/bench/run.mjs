/** Prints the benchmark as a Markdown table. Name parts to run only those: node test/bench/run.mjs views command. */
import { mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os'
import { join } from 'node:path'
import { once } from 'lodash-es'
import { BENCHMARKS } from './benchmarks.mjs'
import { peers, valuebook } from './contenders.mjs'
import { markdown } from './results.mjs'

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS)
if (!names.every((name) => name in BENCHMARKS)) {
  console.error(`Choose among ${Object.keys(BENCHMARKS).join(', ')}.`)
  process.exit(2)
}

const load = loadavg()[0].toFixed(1)
const folder = mkdtempSync(join(tmpdir(), 'valuebook-bench-'))
try {
  const context = {
    folder,
    ours: await valuebook(folder, 'ours'),
    app: await valuebook(folder, 'window'),
    peers: once(() => peers(folder)),
  }
  const results = []
  for (const name of names) {
    console.error(`Measuring ${name}...`)
    results.push(...(await BENCHMARKS[name](context)))
  }
  console.log(`${markdown(results)}\n`)
  console.log(
    `${cpus()[0].model}, ${availableParallelism()} cores, ${process.platform}, Node ${process.versions.node}, load ${load} at the start.`,
  )
  process.exitCode = results.some(({ target, met }) => target && !met) ? 1 : 0
} finally {
  rmSync(folder, { recursive: true, force: true })
}
