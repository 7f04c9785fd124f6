// Runs every table file in a folder through the mortality reader, and tallies what became of them.
//
//     node scripts/check-tables.mjs FOLDER [RESULTS.jsonl]
//
// It fails if any file crashes the reader. RESULTS gets each file's table, question or refusal.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { runnerImport } from 'vite'

const [folder, resultsFile] = process.argv.slice(2)
if (!folder) {
  console.error('Usage: node scripts/check-tables.mjs FOLDER [RESULTS.jsonl]')
  process.exit(2)
}

const reader = fileURLToPath(new URL('../src-main/files/import/read.ts', import.meta.url))
const record = fileURLToPath(new URL('../src-main/files/import/reading.ts', import.meta.url))
const { readSource } = (await runnerImport(reader)).module
const { Reading } = (await runnerImport(record)).module

/** @param {string} name */
function outcomeOf(name) {
  const bytes = readFileSync(join(folder, name))
  try {
    return {
      name,
      status: 'read',
      table: readSource({ purpose: 'mortality', name, bytes }, new Reading()).value,
    }
  } catch (thrown) {
    const error = /** @type {Error} */ (thrown)
    const status = 'question' in error ? 'asked' : 'problems' in error ? 'refused' : 'crashed'
    return { name, status, message: error.message }
  }
}

const outcomes = readdirSync(folder)
  .filter((name) => /\.(xml|csv|tsv|txt|xlsx)$/i.test(name))
  .map(outcomeOf)

/** @type {Map<string, string[]>} */
const groups = new Map()
for (const { name, status, message } of outcomes) {
  const kind = message ? `${status}: ${message.replace(/\d+(\.\d+)?/g, 'N')}` : status
  groups.set(kind, [...(groups.get(kind) ?? []), name])
}
for (const [kind, names] of [...groups].sort(([, a], [, b]) => b.length - a.length))
  console.log(`${String(names.length).padStart(5)}  ${kind} (${names.slice(0, 4).join(', ')})`)
console.log(`${String(outcomes.length).padStart(5)}  in all`)

if (resultsFile) writeFileSync(resultsFile, outcomes.map((outcome) => JSON.stringify(outcome)).join('\n'))
if (outcomes.some(({ status }) => status === 'crashed')) process.exitCode = 1
