import { readdirSync, statSync } from 'node:fs'
import { basename, join } from 'node:path'
import { maxBy, memoize } from 'lodash-es'
import type { StudyDocument } from '../../api'
import { studyDocument } from '../arguments'
import { StateFile } from '../state-file'

/** Unsaved work, one file for each browser tab, so that two tabs never overwrite each other's. */
export class Drafts {
  private readonly fileOf = memoize(
    (tab: string) => new StateFile(join(this.folder, `${tab}.json`), studyDocument),
  )

  constructor(private readonly folder: string) {}

  keep(tab: string, draft: StudyDocument | null): Promise<void> {
    return this.fileOf(tab).write(draft)
  }

  /** After a reload, the tab's own work. A new tab takes over the latest work that another has left. */
  async recover(tab: string): Promise<StudyDocument | null> {
    const own = this.fileOf(tab).read()
    if (own) return own
    const left = maxBy(this.readable(), ({ path }) => statSync(path, { throwIfNoEntry: false })?.mtimeMs)
    if (!left) return null
    const draft = left.read()
    await this.keep(tab, draft)
    if (this.fileOf(tab).read()) await left.write(null)
    return draft
  }

  private readable(): StateFile<StudyDocument>[] {
    try {
      return readdirSync(this.folder)
        .map((name) => this.fileOf(basename(name, '.json')))
        .filter((file) => file.read())
    } catch {
      return []
    }
  }
}
