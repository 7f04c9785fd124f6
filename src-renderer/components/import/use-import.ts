import { computed, type ComputedRef, type Ref, ref, shallowRef } from 'vue'
import type { LIMITS } from '../../../src-main/files/import/limits'
import type { ImportPreview, ImportRequest } from '../../../src-main/files/import/preview'
import type { Question } from '../../../src-main/files/import/reading'
import { api } from '../../host'

type Source = Pick<ImportRequest, 'name' | 'bytes' | 'text'>

interface Import {
  readonly source: Readonly<Ref<Source | null>>
  readonly preview: Readonly<Ref<ImportPreview | null>>
  readonly questions: Readonly<Ref<readonly Question[]>>
  readonly problem: Readonly<Ref<string>>
  /** Present only when it is the reading of the latest file and answers. */
  readonly value: ComputedRef<ImportPreview['value']>
  /** Null starts again. */
  read(source: Source | null): Promise<void>
  readFile(file: File): Promise<void>
  answer(key: Question['key'], value: Question['answer']): Promise<void>
}

const MOST_BYTES: (typeof LIMITS)['fileBytes'] = 5_242_880

/** One byte past the limit is enough to have a file refused, whatever its size. */
function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(/,(.*)/.exec(String(reader.result))?.[1] ?? '')
    reader.onerror = () => reject(reader.error)
    reader.readAsDataURL(file.slice(0, MOST_BYTES + 1))
  })
}

export function useImport(use: () => Pick<ImportRequest, 'purpose' | 'percent'>): Import {
  const source = shallowRef<Source | null>(null)
  const preview = shallowRef<ImportPreview | null>(null)
  const questions = shallowRef<readonly Question[]>([])
  const problem = ref('')
  const waiting = ref(false)
  let answers: Record<string, Question['answer']> = {}
  let latest = 0

  async function update(request: () => Promise<Source>): Promise<void> {
    const turn = ++latest
    waiting.value = true
    const outcome = await request()
      .then((given) => api.readTable({ ...use(), ...given, answers }))
      .catch(() => null)
    if (turn !== latest) return
    waiting.value = false
    preview.value = outcome?.status === 'done' ? outcome.value : null
    // After a refusal the questions stay, so that a wrong answer can be changed.
    questions.value = preview.value?.questions ?? questions.value
    if (outcome?.status === 'refused')
      problem.value = outcome.problems.map(({ message }) => message).join(' ')
    else problem.value = outcome ? '' : 'The file could not be read. Check that it is a file, and try again.'
  }

  async function read(next: Source | null): Promise<void> {
    source.value = next
    answers = {}
    questions.value = []
    if (next) return update(async () => next)
    latest++
    preview.value = null
    problem.value = ''
  }

  async function readFile(file: File): Promise<void> {
    await read(null)
    const turn = latest + 1
    source.value = { name: file.name }
    return update(async () => {
      const next = { name: file.name, bytes: await base64Of(file) }
      if (turn === latest) source.value = next
      return next
    })
  }

  /** The questions after it depend on it, so their answers are dropped. */
  async function answer(key: Question['key'], value: Question['answer']): Promise<void> {
    const earlier = questions.value.slice(
      0,
      questions.value.findIndex((question) => question.key === key),
    )
    const kept = Object.entries(answers).filter(([given]) =>
      earlier.some((question) => question.key === given),
    )
    answers = { ...Object.fromEntries(kept), [key]: value }
    questions.value = questions.value
      .slice(0, earlier.length + 1)
      .map((question) => (question.key === key ? { ...question, answer: value } : question))
    const current = source.value
    if (current) await update(async () => current)
  }

  const value = computed(() => (waiting.value ? undefined : preview.value?.value))
  return { source, preview, questions, problem, value, read, readFile, answer }
}
