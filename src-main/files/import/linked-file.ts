import { readFile, stat } from 'node:fs/promises'
import { basename, resolve } from 'node:path'
import { z } from 'zod'
import { Refusal, refuse } from '../../engine/refusal'
import { checkFileSize } from './limits'
import { type Imported, readSource, type Source } from './read'
import { answersSchema, listOptions, Reading, Unanswered } from './reading'

const linkSchema = answersSchema.extend({ file: z.string().min(1), name: z.string().optional() })

async function readBytes(path: string): Promise<Uint8Array> {
  const unreadable = (error: NodeJS.ErrnoException): never =>
    refuse(
      '',
      error.code === 'ENOENT' ? `There is no file at ${path}.` : `The file cannot be opened (${error.code}).`,
    )
  const details = await stat(path).catch(unreadable)
  if (!details.isFile()) refuse('', 'This is not a file.')
  checkFileSize(details.size)
  return readFile(path).catch(unreadable)
}

function parseLink(link: unknown, key: string): z.infer<typeof linkSchema> {
  const parsed = linkSchema.safeParse(link)
  if (parsed.success) return parsed.data
  const [issue] = parsed.error.issues
  if (issue.code !== 'unrecognized_keys') refuse(`${key}.${issue.path.join('.')}`, `${issue.message}.`)
  refuse(
    `${key}.${issue.keys[0]}`,
    `This key is unknown. The keys here are ${Object.keys(linkSchema.shape).join(', ')}.`,
  )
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
