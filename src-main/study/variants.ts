import { cloneDeep, get, set, toPath, unset } from 'lodash-es'
import { refuse } from '../engine/refusal'
import type { Study } from './schema'

const RESERVED = ['__proto__', 'constructor', 'prototype']

/** A variant's study: the base with each key set to its new value, or removed where that is null. */
export function withChanges(base: Study, changes: Readonly<Record<string, unknown>> = {}): Study {
  // Through JSON, so that sections which shared an object no longer do.
  const study: Study = JSON.parse(JSON.stringify({ ...base, comparison: undefined }))
  for (const [key, value] of Object.entries(changes)) {
    const path = toPath(key)
    if (path.length === 0 || path.some((part) => RESERVED.includes(part) || Number(part) > 200)) {
      refuse(key, 'This is not a study key. Name one such as "reserves.interest".')
    }
    const parent: unknown = get(study, path.slice(0, -1))
    if (value !== null) set(study, path, cloneDeep(value))
    else if (Array.isArray(parent) && /^\d+$/.test(path[path.length - 1]))
      parent.splice(Number(path.at(-1)), 1)
    else unset(study, path)
  }
  return study
}
