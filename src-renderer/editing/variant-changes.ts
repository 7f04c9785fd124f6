import { get, isEqual, mapValues, omitBy } from 'lodash-es'
import type { Study } from '../../src-main/study/schema'
import { changed, type Changes, isWithin } from './editor'

/** A variant stores only what differs from the study, by key, with null for a key that it removes. */

export const variantStudy = (base: Study, stored: Changes): Study =>
  changed(base, { comparison: undefined, ...mapValues(stored, (value) => value ?? undefined) })

/** The stored changes after an edit to the variant. */
export function editedChanges(base: Study, stored: Changes, edit: Changes): Changes {
  const study = changed(variantStudy(base, stored), edit)
  const keys = [...new Set([...Object.keys(stored), ...Object.keys(edit)])]
  const outermost = keys.filter((key) => !keys.some((other) => other !== key && isWithin(key, other)))
  const all = Object.fromEntries(outermost.map((key) => [key, get(study, key) ?? null]))
  return omitBy(all, (value, key) => key in edit && isEqual(value, get(base, key) ?? null))
}
