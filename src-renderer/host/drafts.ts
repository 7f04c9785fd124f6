import type { StudyDocument } from '../../src-main/api'
import { post } from './transport'

let latest: StudyDocument | null = null
let queue: Promise<unknown> = Promise.resolve()

/** The same after a reload, and different in each tab. */
export function tabId(): string {
  const id = sessionStorage.getItem('tab') ?? crypto.randomUUID()
  sessionStorage.setItem('tab', id)
  return id
}

/** If the server has stopped, the next calculation says so; the work is still in the page. */
const send = (): Promise<unknown> => post('keepDraft', { tab: tabId(), draft: latest }).catch(() => {})

function warnBeforeLeaving(event: BeforeUnloadEvent): void {
  void send()
  if (latest) event.preventDefault()
}

/** Drafts are sent one at a time, so that an old one never lands on a newer. */
export async function keepDraft(draft: StudyDocument | null): Promise<void> {
  latest = draft
  window.addEventListener('beforeunload', warnBeforeLeaving)
  queue = queue.then(() => (draft === latest ? send() : undefined))
  await queue
}
