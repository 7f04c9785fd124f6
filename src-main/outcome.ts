import type { Outcome } from './api'
import { Refusal } from './engine/refusal'

/** Turns a refusal into an answer. Faults of ours still throw. */
export async function attempt<Value>(work: () => Value | Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { status: 'done', value: await work() }
  } catch (error) {
    if (error instanceof Refusal) return { status: 'refused', problems: error.problems }
    throw error
  }
}
