import { isPlainObject } from 'lodash-es'

/** Every input by its study key. `isWhole` names the keys whose values are not to be taken apart. */
export function inputsByKey(
  value: unknown,
  isWhole: (key: string) => boolean = () => false,
  key = '',
): [string, unknown][] {
  if (value === undefined) return []
  if (isWhole(key)) return [[key, value]]
  if (isPlainObject(value)) {
    return Object.entries(value as object).flatMap(([name, inner]) =>
      inputsByKey(inner, isWhole, key ? `${key}.${name}` : name),
    )
  }
  if (Array.isArray(value) && value.some((item) => typeof item === 'object')) {
    return value.flatMap((item, index) => inputsByKey(item, isWhole, `${key}[${index}]`))
  }
  return [[key, value]]
}
