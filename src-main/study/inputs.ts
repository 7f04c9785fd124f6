import { isPlainObject } from 'lodash-es'

/** Every input by its study key. A list of numbers stays whole. */
export function inputsByKey(value: unknown, key = ''): [string, unknown][] {
  if (value === undefined) return []
  if (isPlainObject(value)) {
    return Object.entries(value as object).flatMap(([name, inner]) =>
      inputsByKey(inner, key ? `${key}.${name}` : name),
    )
  }
  if (Array.isArray(value) && value.some((item) => typeof item === 'object')) {
    return value.flatMap((item, index) => inputsByKey(item, `${key}[${index}]`))
  }
  return [[key, value]]
}
