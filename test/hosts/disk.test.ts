import * as files from 'node:fs/promises'
import { join } from 'node:path'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { Refusal } from '../../src-main/engine/refusal'
import { readWholeFile, writeAtomically } from '../../src-main/files/disk'
import { scratchFolder } from './support'

vi.mock('node:fs/promises', async (original) => {
  const real = await original<typeof files>()
  return { ...real, open: vi.fn(real.open), rename: vi.fn(real.rename), access: vi.fn(real.access) }
})

afterEach(() => vi.resetAllMocks())

const failure = (code: string): Error => Object.assign(new Error(code), { code })

async function existingFile(): Promise<{ folder: string; path: string }> {
  const folder = scratchFolder()
  const path = join(folder, 'values.xlsx')
  await files.writeFile(path, 'old')
  return { folder, path }
}

describe('writing a file', () => {
  it('replaces it and leaves nothing else behind', async () => {
    const { folder, path } = await existingFile()
    await writeAtomically(path, 'new')
    expect(await files.readFile(path, 'utf8')).toBe('new')
    expect(await files.readdir(folder)).toEqual(['values.xlsx'])
  })

  it('leaves the old file whole until the new one is complete', async () => {
    const { path } = await existingFile()
    const seen: string[] = []
    vi.mocked(files.rename).mockImplementationOnce(async (from, to) => {
      seen.push(await files.readFile(from, 'utf8'), await files.readFile(to, 'utf8'))
    })
    await writeAtomically(path, 'new')
    expect(seen).toEqual(['new', 'old'])
  })

  it.each([
    ['open', 'ENOSPC', /disk is full/],
    ['open', 'EROFS', /read-only/],
    ['open', 'EACCES', /read-only/],
    ['access', 'EACCES', /read-only/],
    ['rename', 'EBUSY', /such as Excel, has it open/],
    ['rename', 'EPERM', /such as Excel, has it open/],
    ['rename', 'EXDEV', /system reported EXDEV/],
  ] as const)(
    'says plainly why when %s fails with %s, and keeps the old file',
    async (step, code, reason) => {
      const { folder, path } = await existingFile()
      vi.mocked(files[step]).mockRejectedValue(failure(code))
      const error = await writeAtomically(path, 'new').catch((thrown) => thrown)
      expect(error).toBeInstanceOf(Refusal)
      expect(error.message).toMatch(/^values\.xlsx could not be written/)
      expect(error.message).toMatch(reason)
      expect(await files.readFile(path, 'utf8')).toBe('old')
      expect(await files.readdir(folder)).toEqual(['values.xlsx'])
    },
  )

  it('waits out a scanner that holds the file for a moment', async () => {
    const { path } = await existingFile()
    vi.mocked(files.rename).mockRejectedValueOnce(failure('EPERM'))
    await writeAtomically(path, 'new')
    expect(await files.readFile(path, 'utf8')).toBe('new')
  })

  it('refuses a folder, and a folder that is missing', async () => {
    const folder = scratchFolder()
    await expect(writeAtomically(folder, 'new')).rejects.toThrow(/is a folder/)
    await expect(writeAtomically(join(folder, 'none', 'a.csv'), 'new')).rejects.toThrow(
      /folder does not exist/,
    )
  })

  it.skipIf(process.platform === 'win32')('keeps its permissions, and writes through a link', async () => {
    const { folder, path } = await existingFile()
    await files.chmod(path, 0o660)
    await files.symlink(path, join(folder, 'link'))
    await writeAtomically(join(folder, 'link'), 'new')
    expect(await files.readFile(path, 'utf8')).toBe('new')
    expect((await files.stat(path)).mode & 0o777).toBe(0o660)
  })
})

describe('reading a file', () => {
  it('names what is wrong', async () => {
    const { folder, path } = await existingFile()
    await expect(readWholeFile(join(folder, 'none.json'))).rejects.toThrow(/none\.json .* no such file/)
    await expect(readWholeFile(folder)).rejects.toThrow(/is a folder/)
    await files.truncate(path, 65 * 2 ** 20)
    await expect(readWholeFile(path)).rejects.toThrow(/larger than/)
  })
})
