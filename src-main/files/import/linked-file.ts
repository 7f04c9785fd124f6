import { stat } from 'node:fs/promises'
import { basename, resolve } from 'node:path'

import type * as z from 'zod'
import { Refusal, refuse } from '../../engine/refusal'
import { checked } from '../../study/check'
import { section, text } from '../../study/fields'
import { readWholeFile } from '../disk'
import { type Imported, readSource, type Source } from './read'
import { answersSchema, listOptions, Reading, Unanswered } from './reading'

export const linkSchema = section({ file: text(1000), name: text().optional(), ...answersSchema.shape })

function parseLink(link: unknown, key: string): z.output<typeof linkSchema> {
  try {
    return checked(linkSchema, link)
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    throw new Refusal(error.problems.map((problem) => ({ ...problem, key: `${key}.${problem.key}` })))
  }
}

async function readBytes(path: string): Promise<Uint8Array> {
  // Reading a pipe or a device could wait for ever.
  const details = await stat(path).catch(() => undefined)
  if (details && !details.isFile()) refuse('', 'This is a folder or a device, not a file.')
  return readWholeFile(path)
}

/** The table or list that a study's `{ "file": ... }` at `key` stands for. */
export async function readLinkedFile(
  link: unknown,
  key: string,
  use: Pick<Source, 'purpose' | 'percent'>,
  folder: string,
): Promise<Imported['value']> {
  const { file, name, ...answers } = parseLink(link, key)
  if (name !== undefined && use.purpose !== 'mortality')
    refuse(`${key}.name`, 'Only a mortality table has a name.')
  const path = file.replaceAll('\\', '/')
  // Merely opening a study must never make Windows contact a server.
  if (/^\/[/?]/.test(path))
    refuse(`${key}.file`, 'A network path is not followed. Put the file beside the study.')
  try {
    const bytes = await readBytes(resolve(folder, path))
    const { value } = readSource({ ...use, name: basename(path), bytes }, new Reading(answers))
    return name === undefined ? value : { ...value, name }
  } catch (error) {
    if (error instanceof Refusal) refuse(`${key}.file`, `${file}: ${error.message}`)
    if (!(error instanceof Unanswered)) throw error
    const { question } = error
    refuse(
      `${key}.${question.key}`,
      `${file}: ${question.text} Beside "file", set "${question.key}" to ${listOptions(question)}.`,
    )
  }
}
