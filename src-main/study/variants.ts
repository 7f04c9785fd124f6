import { cloneDeep, set, toPath, unset } from 'lodash-es'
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
    if (value === null) unset(study, path)
    else set(study, path, cloneDeep(value))
  }
  return study
}
