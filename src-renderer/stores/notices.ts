import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { Outcome } from '../../src-main/api'

/** What the user is told about opening, saving and exporting. */
export const useNoticeStore = defineStore('notices', () => {
  /** Stays until dismissed. */
  const failure = ref<{ title: string; lines: string[] } | null>(null)
  /** Fades by itself. */
  const success = ref<{ text: string } | null>(null)

  function say(text: string): void {
    success.value = { text }
  }

  /** The outcome's value; or undefined, having shown a refusal under `title`. */
  function accepted<Value>(outcome: Outcome<Value>, title: string): Value | undefined {
    if (outcome.status === 'refused') {
      failure.value = {
        title,
        lines: outcome.problems.map(({ key, message }) => (key ? `${key}: ${message}` : message)),
      }
    }
    return outcome.status === 'done' ? outcome.value : undefined
  }

  function fault(error: unknown): void {
    console.error(error)
    const cause = error instanceof Error ? error.message : String(error)
    failure.value = { title: 'Something went wrong', lines: [cause, 'Your study has not been changed.'] }
  }

  return { failure, success, say, accepted, fault }
})
