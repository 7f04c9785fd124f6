import { isEqual, isPlainObject, lowerCase, toPath, uniq } from 'lodash-es'
import { inputsByKey } from '../../study/inputs'
import type { InterestInput, MortalityInput } from '../../study/sections/basis'
import { familyName, interestName, METHOD_NAMES } from '../describe/basis'
import { capitalized, percent } from '../describe/words'

/** One input that is not the same in all the studies, with each study's value in words. */
export interface Difference {
  readonly key: string
  readonly label: string
  readonly values: readonly string[]
}

const IGNORED = /^(\$schema|title|description|opensOn|comparison)\b/
const WHOLE = /(mortality|interest|scale|returns)$/i
const RATE = /(interest|returns|share|multiple|rate|ofPremium)$/i
const MOST_IN_HEADING = 2
const MOST_LISTED = 3

const SECTION_NAMES: Readonly<Record<string, string>> = {
  nonforfeiture: 'cash value',
  reserves: 'reserve',
  plan: '',
  lives: 'life',
}

function label(key: string): string {
  const words = toPath(key).map((part) =>
    /^\d+$/.test(part) ? String(Number(part) + 1) : (SECTION_NAMES[part] ?? lowerCase(part)),
  )
  return capitalized(words.join(' ').trim())
}

function valueName(key: string, value: unknown): string {
  if (value === undefined || value === null) return 'none'
  if (/mortality$/i.test(key) && isPlainObject(value)) return familyName(value as MortalityInput)
  if (typeof value === 'boolean') return value ? 'yes' : 'no'
  if (typeof value === 'number') return RATE.test(key) ? percent(value) : String(value)
  if (typeof value === 'string')
    return (
      Object.entries(METHOD_NAMES).find(([id]) => id === value)?.[1].short ??
      value.replace(/(?<=[a-z])-/g, ' ')
    )
  if (!Array.isArray(value))
    return Object.entries(value)
      .map(([name, inner]) => valueName(name, inner))
      .join(' ')
  if (key.endsWith('interest') && value.every((period) => typeof period?.rate === 'number'))
    return interestName(value as InterestInput)
  const listed = value.slice(0, MOST_LISTED).map((item) => valueName(key, item))
  return listed.join(', ') + (value.length > MOST_LISTED ? ', …' : '')
}

export function differences(studies: readonly unknown[]): Difference[] {
  const inputs = studies.map((study) => new Map(inputsByKey(study, (key) => WHOLE.test(key))))
  return uniq(inputs.flatMap((each) => [...each.keys()]))
    .filter((key) => !IGNORED.test(key) && inputs.some((each) => !isEqual(each.get(key), inputs[0].get(key))))
    .map((key) => ({ key, label: label(key), values: inputs.map((each) => valueName(key, each.get(key))) }))
}

/** What sets one study apart, in a few words. A value that does not speak for itself gets its input's name. */
export function heading(found: readonly Difference[], index: number): string | undefined {
  const parts = uniq(
    found.map(({ key, values }) => {
      const [name, value] = [lowerCase(toPath(key).at(-1)), values[index]]
      return /^(none|yes|no|[-\d.,% …]+)$/.test(value) && name !== 'interest' ? `${name} ${value}` : value
    }),
  )
  if (parts.length === 0) return undefined
  return capitalized(
    parts.slice(0, MOST_IN_HEADING).join('; ') + (parts.length > MOST_IN_HEADING ? '; …' : ''),
  )
}
