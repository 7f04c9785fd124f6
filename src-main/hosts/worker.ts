import { parentPort } from 'node:worker_threads'
import type { Outcome } from '../api'
import { perform, type Task } from './tasks'

export type WorkerMessage = { readonly share: number } | { readonly outcome: Outcome<unknown> }

const send = (message: WorkerMessage): void => parentPort?.postMessage(message)

parentPort?.on('message', async (task: Task) => {
  let percentSent = 0
  const outcome = await perform(task, (share) => {
    const percent = Math.floor(share * 100)
    if (percent <= percentSent) return
    percentSent = percent
    send({ share: Math.min(share, 1) })
  })
  send({ outcome })
})
