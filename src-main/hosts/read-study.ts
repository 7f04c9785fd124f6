import { basename, dirname } from 'node:path'
import { readWholeFile } from '../files/disk'
import { loadStudy } from '../files/study-file'
import type { Study } from '../study/schema'

/** Tables that the study names by file are read from beside it. */
export async function readStudy(path: string): Promise<{ name: string; study: Study; bytes: Uint8Array }> {
  const bytes = await readWholeFile(path)
  return { name: basename(path), study: await loadStudy(bytes, dirname(path)), bytes }
}
