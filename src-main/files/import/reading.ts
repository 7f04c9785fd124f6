import * as z from 'zod'
import { refuse } from '../../engine/refusal'
import { age, choice, text, whole } from '../../study/fields'

const UNITS = ['fraction', 'percent', 'per-1000', 'per-100000', 'survivors'] as const
export type Unit = (typeof UNITS)[number]

/** What settles an ambiguous file. The same keys may stand beside `file` in a study. */
export const answersSchema = z
  .strictObject({
    sheet: text(2000),
    separator: choice(['comma', 'none']),
    decimal: choice(['point', 'comma']),
    part: whole(1, 1000),
    content: choice(['mortality']),
    column: text(2000),
    firstAge: age,
    ultimate: choice(['after-select', 'same-age']),
    unit: choice(UNITS),
  })
  .partial()

export type Answers = z.infer<typeof answersSchema>
type Answer<Key extends keyof Answers> = NonNullable<Answers[Key]>

export interface Question<Key extends keyof Answers = keyof Answers> {
  readonly key: Key
  readonly text: string
  /** Absent: the answer is a whole number. */
  readonly options?: readonly { readonly value: Answer<Key>; readonly label: string }[]
  /** As given, or as the file makes plain. Absent: reading stopped here. */
  readonly answer?: Answer<Key>
}

export class Unanswered extends Error {
  constructor(readonly question: Question) {
    super(question.text)
  }
}

export const listOptions = ({ options }: Question): string =>
  options
    ?.map(({ value, label }) => JSON.stringify(value) + (label === value ? '' : ` [${label}]`))
    .join(' or ') ?? 'a whole number'

/** The record of reading one file: what was asked, what was understood and what deserves a second look. */
export class Reading {
  readonly questions: Question[] = []
  readonly understood: string[] = []
  readonly warnings: string[] = []

  constructor(readonly answers: Answers = {}) {}

  /** The user's answer, else the evident one. With neither, reading stops. */
  ask<Key extends keyof Answers>(question: Question<Key>, evident?: Answer<Key>): Answer<Key> {
    const given = this.answers[question.key] ?? evident
    if (given === undefined) throw new Unanswered(question)
    const fold = (value: unknown): string => String(value).toLowerCase()
    const { options } = question
    const option =
      options?.find(({ value }) => value === given) ??
      options?.find(({ value }) => fold(value) === fold(given))
    if (options && !option)
      refuse('', `"${question.key}" cannot be ${JSON.stringify(given)} here. Use ${listOptions(question)}.`)
    const answer = option?.value ?? given
    if (options?.length !== 1 || evident === undefined) this.questions.push({ ...question, answer })
    return answer
  }

  /** One of several tables in a file. */
  choosePart<Part>(parts: readonly Part[], label: (part: Part) => string): Part {
    const options = parts.map((part, index) => ({ value: index + 1, label: label(part) }))
    const text = 'The file holds several tables. Which one do you want?'
    return parts[this.ask({ key: 'part', text, options }, parts.length === 1 ? 1 : undefined) - 1]
  }
}
