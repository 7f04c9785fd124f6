import { readFileSync } from 'node:fs'
import { mkdir, rm } from 'node:fs/promises'
import { dirname } from 'node:path'
import type { ZodType } from 'zod'
import { writeAtomically } from '../files/disk'

/** A small JSON file of the app's own. Trouble with it is logged, and never stops the user's work. */
export class StateFile<Value> {
  private latest: Value | null = null
  private waiting = 0
  private queue: Promise<void> = Promise.resolve()

  constructor(
    readonly path: string,
    private readonly schema: ZodType<Value>,
  ) {}

  /** Null if the file is missing or damaged. */
  read(): Value | null {
    if (this.waiting > 0) return this.latest
    try {
      return this.schema.parse(JSON.parse(readFileSync(this.path, 'utf8')))
    } catch {
      return null
    }
  }

  /** Null removes the file. Writes keep their order, and one that a later write has overtaken is skipped. */
  write(value: Value | null): Promise<void> {
    this.latest = value
    this.waiting += 1
    this.queue = this.queue
      .then(() => (value === this.latest ? this.store(value) : undefined))
      .catch((error: Error) => console.error(`${this.path}: ${error.message}`))
      .finally(() => (this.waiting -= 1))
    return this.queue
  }

  settled(): Promise<void> {
    return this.queue
  }

  private async store(value: Value | null): Promise<void> {
    if (value === null) return rm(this.path, { force: true })
    await mkdir(dirname(this.path), { recursive: true, mode: 0o700 })
    await writeAtomically(this.path, JSON.stringify(value))
  }
}
