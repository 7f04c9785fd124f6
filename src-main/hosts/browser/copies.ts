import { join } from 'node:path'
import * as z from 'zod'
import type { RecentFile, StudyDocument } from '../../api'
import { refuse } from '../../engine/refusal'
import { studyDocument } from '../arguments'
import { StateFile } from '../state-file'

const mostKept = 10
const copy = z.object({
  id: z.string(),
  name: z.string(),
  keptAt: z.number(),
  study: studyDocument.shape.study,
})
type Copy = z.infer<typeof copy>

/** A browser never learns a file's path, so its recent files are copies of what it opened and saved. */
export class Copies {
  private readonly file: StateFile<Copy[]>

  constructor(folder: string) {
    this.file = new StateFile(join(folder, 'recent.json'), z.array(copy))
  }

  list(): RecentFile[] {
    const time = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeStyle: 'short' })
    return this.all().map(({ id, name, keptAt }) => ({
      id,
      name,
      detail: `Copy kept ${time.format(keptAt)}`,
    }))
  }

  keep(name: string, study: Copy['study']): Promise<void> {
    const others = this.all().filter((other) => other.name !== name)
    return this.file.write(
      [{ id: crypto.randomUUID(), name, keptAt: Date.now(), study }, ...others].slice(0, mostKept),
    )
  }

  open(id: string): StudyDocument {
    const { name, study } =
      this.all().find((kept) => kept.id === id) ??
      refuse('', 'That copy is no longer kept. Open the file itself.')
    return { name, study }
  }

  private all(): Copy[] {
    return this.file.read() ?? []
  }
}
