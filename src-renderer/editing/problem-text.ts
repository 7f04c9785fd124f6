import { lowerCase, toPath, upperFirst } from 'lodash-es'
import type { Problem } from '../../src-main/engine/refusal'

/** The screen takes percentages, so advice on writing them in a file would only mislead. */
export const screenMessage = ({ message }: Problem): string => message.replace(/ In a study file, .*$/, '')

const NAMES: Readonly<Record<string, string>> = {
  nonforfeiture: 'cash value basis',
  reserves: 'reserve basis',
  lives: 'life',
}

/** Such as "Life 1, issue age". */
export const keyName = (key: string): string =>
  upperFirst(
    toPath(key)
      .map((part) => (/^\d+$/.test(part) ? ` ${Number(part) + 1}` : `, ${NAMES[part] ?? lowerCase(part)}`))
      .join('')
      .slice(2),
  )
