import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { Jobs } from '../../src-main/hosts/jobs'
import type { Task } from '../../src-main/hosts/tasks'
import { scratchFolder } from './support'

const standIn = `
  const { parentPort, threadId } = require('node:worker_threads')
  parentPort.on('message', ({ request }) => {
    if (request === 'quick') return parentPort.postMessage({ outcome: { status: 'done', value: threadId } })
    if (request === 'faulty') throw new Error('A fault')
    parentPort.postMessage({ share: 0.5 })
    for (;;);
  })`

const task = (request: 'quick' | 'faulty' | 'endless'): Task => ({ name: 'export', request }) as never

function standInJobs(): Jobs {
  const script = join(scratchFolder(), 'worker.cjs')
  writeFileSync(script, standIn)
  return new Jobs(script)
}

it('uses the same thread again', async () => {
  const jobs = standInJobs()
  expect(await jobs.run('a', task('quick'))).toEqual(await jobs.run('b', task('quick')))
})

it('reports progress, answers others meanwhile, and cancels work that never yields', async () => {
  const jobs = standInJobs()
  const endless = jobs.run('long', task('endless'))
  await expect.poll(() => jobs.progress('long'), { timeout: 60_000 }).toBe(0.5)
  expect((await jobs.run('short', task('quick'))).status).toBe('done')
  jobs.cancel('long')
  expect(await endless).toEqual({ status: 'cancelled' })
})

it('cancels a job when another takes its name', async () => {
  const jobs = standInJobs()
  const outcomes = await Promise.all([jobs.run('view', task('endless')), jobs.run('view', task('quick'))])
  expect(outcomes.map(({ status }) => status)).toEqual(['cancelled', 'done'])
})

it('passes on a fault, and carries on', async () => {
  const jobs = standInJobs()
  await expect(jobs.run('a', task('faulty'))).rejects.toThrow('A fault')
  expect((await jobs.run('a', task('quick'))).status).toBe('done')
})
