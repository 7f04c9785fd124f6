import { byState, componentBases, type State } from '../../engine/methods/survivorship'
import type { Basis } from '../../engine/present-values'
import { pairOf } from '../../study/methods/survivorship'
import type { Mortality } from '../../study/mortality'
import type { CheckedStudy } from '../../study/schema'
import { basisFigures, type Valuer, valuerOn } from './basis'
import { formula } from './formula'
import { atEnd, type Glossary, type Setting } from './glossary'
import { pairFigures } from './mortality'
import { notation } from './symbols'

const JOINT_LIFE: Setting = {
  prefix: 'jointLife',
  qualifier: 'to the first death',
  mark: notation('ˣʸ', 'xy'),
}

export const STATE_SETTINGS: Record<State, Setting> = {
  bothAlive: { prefix: 'bothAlive', qualifier: 'both alive' },
  firstAlive: { prefix: 'firstAlive', qualifier: 'first life', mark: notation('ˣ', 'x') },
  secondAlive: { prefix: 'secondAlive', qualifier: 'second life', mark: notation('ʸ', 'y') },
}

/** Present values for each state of Method I. `source` says which of the study's rates these are. */
export function stateValuers(
  glossary: Glossary,
  study: CheckedStudy,
  { mortality, basis }: { readonly mortality: Mortality; readonly basis: Basis },
  source: string,
): Record<State, Valuer> {
  const lives = pairOf(mortality)
  const bases = componentBases(lives, basis)
  const rates = pairFigures(glossary, study, mortality, bases[2].deathRates)
  const [firstAlive, secondAlive, jointLife] = [
    STATE_SETTINGS.firstAlive,
    STATE_SETTINGS.secondAlive,
    JOINT_LIFE,
  ].map((setting, index) => {
    const on = basisFigures(glossary.within({ prefix: setting.prefix }), bases[index], rates[index], source)
    return valuerOn(glossary.within(setting), on)
  })
  const bothAlive: Valuer = (key, flow) => {
    const [first, second, joint] = [firstAlive, secondAlive, jointLife].map((valuer) => valuer(key, flow))
    const values = byState(lives, basis, flow.value).bothAlive
    return glossary.within(STATE_SETTINGS.bothAlive).series(key, [0, values.length - 1], (time) => ({
      label: atEnd(flow.label, time),
      sign: flow.sign(time),
      value: values[time],
      format: flow.format,
      working: () => ({
        formula: formula`${first(time)} + ${second(time)} − ${joint(time)}`,
        notes: [
          'While both live, a value to the second death is each life’s own, less the value to the first death.',
        ],
      }),
    }))
  }
  return { bothAlive, firstAlive, secondAlive }
}
