import * as z from 'zod'

import type { Chart } from '../../exhibits/exhibit'
import { checked } from '../../study/check'
import { describe } from './describe'
import { type Imported, readSource } from './read'
import { answersSchema, type Question, Reading, Unanswered } from './reading'

const requestSchema = z
  .strictObject({
    purpose: z.enum(['mortality', 'column', 'filed']),
    /** The file's name; '' for pasted text. */
    name: z.string().max(1000),
    /** A file's contents in base64. Give this or `text`. */
    bytes: z.string().optional(),
    text: z.string().optional(),
    /** The column holds rates rather than amounts. */
    percent: z.boolean().optional(),
    answers: answersSchema.optional(),
  })
  .refine(({ bytes, text }) => (bytes === undefined) !== (text === undefined), 'Give either bytes or text')

export type ImportRequest = z.infer<typeof requestSchema>

export interface ImportPreview {
  readonly understood: readonly string[]
  readonly warnings: readonly string[]
  /** The choices made so far, which the user may change. If the last has no answer, there is no value yet. */
  readonly questions: readonly Question[]
  readonly value?: Imported['value']
  readonly chart?: Chart
}

export async function previewImport(request: ImportRequest): Promise<ImportPreview> {
  const {
    purpose,
    name,
    bytes: encoded = '',
    text,
    percent = false,
    answers,
  } = checked(requestSchema, request)
  const bytes = text === undefined ? Buffer.from(encoded, 'base64') : Buffer.from(text)

  const reading = new Reading(answers)
  try {
    const imported = readSource({ purpose, name, bytes, percent }, reading)
    const { understood, warnings, chart } = describe(imported, percent)
    return {
      understood: [...understood, ...reading.understood],
      warnings: [...warnings, ...reading.warnings],
      questions: reading.questions,
      value: imported.value,
      chart,
    }
  } catch (error) {
    if (!(error instanceof Unanswered)) throw error
    return { understood: reading.understood, warnings: [], questions: [...reading.questions, error.question] }
  }
}
