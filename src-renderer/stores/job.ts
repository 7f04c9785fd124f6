import { shallowReactive } from 'vue'
import { api } from '../host'

const POLL_EVERY = 150

export interface Job {
  /** The share done, or null when nothing is running. */
  progress: number | null
  run<Result>(start: (job: string) => Promise<Result>): Promise<Result>
  cancel(): void
}

/** One long task at a time, with its progress. Starting another cancels the last. */
export function createJob(): Job {
  let current: string | undefined
  const job: Job = shallowReactive({
    progress: null,
    cancel(): void {
      if (current) void api.cancel(current)
    },
    async run<Result>(start: (job: string) => Promise<Result>): Promise<Result> {
      job.cancel()
      const id = (current = crypto.randomUUID())
      job.progress = 0
      const poll = setInterval(async () => {
        const share = await api.progress(id)
        if (current === id) job.progress = share
      }, POLL_EVERY)
      try {
        return await start(id)
      } finally {
        clearInterval(poll)
        if (current === id) [current, job.progress] = [undefined, null]
      }
    },
  })
  return job
}
