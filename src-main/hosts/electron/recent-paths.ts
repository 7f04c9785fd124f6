import { basename, dirname, join } from 'node:path'
import * as z from 'zod'
import type { RecentFile } from '../../api'
import { StateFile } from '../state-file'

const mostKept = 10

export class RecentPaths {
  private readonly file: StateFile<string[]>

  constructor(
    folder: string,
    private readonly onChange: () => void,
  ) {
    this.file = new StateFile(join(folder, 'recent.json'), z.array(z.string()))
  }

  /** Latest first. The id is the path. */
  list(): RecentFile[] {
    return this.paths().map((path) => ({ id: path, name: basename(path), detail: dirname(path) }))
  }

  has(path: string): boolean {
    return this.paths().includes(path)
  }

  async add(path: string): Promise<void> {
    await this.file.write([...new Set([path, ...this.paths()])].slice(0, mostKept))
    this.onChange()
  }

  private paths(): string[] {
    return this.file.read() ?? []
  }
}
