import { basename } from 'node:path'
import { refuse } from '../engine/refusal'

type Action = 'read' | 'written'

const full = 'the disk is full. Free some space, or choose another drive.'
const inUse = 'another program, such as Excel, has it open. Close it there and try again.'
const readOnly = 'the file or its folder is read-only. Choose another name or folder.'
const forbidden = 'you do not have permission to read it.'

const commonReasons: Readonly<Record<string, string>> = {
  EBUSY: inUse,
  EISDIR: 'it is a folder, not a file.',
  ENOTDIR: 'part of its path is not a folder.',
  ENAMETOOLONG: 'its name is too long.',
  EIO: 'the drive reported an error. Check that it is still connected.',
}

const reasons: Readonly<Record<Action, Readonly<Record<string, string>>>> = {
  read: { ...commonReasons, ENOENT: 'there is no such file.', EACCES: forbidden, EPERM: forbidden },
  written: {
    ...commonReasons,
    ENOENT: 'its folder does not exist.',
    ENOSPC: full,
    EDQUOT: full,
    EFBIG: 'it is larger than the drive allows.',
    EROFS: readOnly,
    EACCES: readOnly,
    // Windows gives this one code for a read-only file and for a workbook that is open in Excel.
    EPERM:
      'it is read-only, or another program, such as Excel, has it open. Close it there, or choose another name.',
  },
}

/** The system's name for a failure, such as ENOENT. */
export const errorCode = (error: unknown): string | undefined =>
  error instanceof Error && 'code' in error ? String(error.code) : undefined

export function refuseFile(path: string, action: Action, reason: string): never {
  refuse('', `${basename(path) || path} could not be ${action}: ${reason}`)
}

/** Turns the system's error into a plain refusal. Any other error passes through. */
export function explainFileError(path: string, action: Action, error: unknown): never {
  const code = errorCode(error)
  if (!code) throw error
  refuseFile(path, action, reasons[action][code] ?? `the system reported ${code}.`)
}
