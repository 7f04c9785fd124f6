import { marginIn } from '../../../engine/compliance/margin'
import { reserves } from '../../../engine/reserves/reserves'
import type { BasicReserves } from '../../../study/reserves'
import type { Valuation } from '../../../study/valuation'
import { formatCell } from '../../format'
import { cents, type Check, information, measured, notApplicable } from '../finding'

export const NO_RESERVES = notApplicable('The study has no reserve basis.')

/** The basis held, and any given as the minimum for the deficiency test: the law limits both. */
export const reserveBases = ({ reserves: held }: Valuation): BasicReserves[] =>
  held.deficiency?.minimum ? [held, held.deficiency.minimum] : [held]

export const reserveMethodCheck: Check = {
  id: 'reserve-method',
  name: 'Reserve method',
  law: 'SVL 5',
  run: ({ study, valuation }) => {
    if (!study.reserves) return NO_RESERVES
    const { terminal, ordinary } = valuation.reserves
    const least = reserves(ordinary.valued, 'crvm').terminal.slice(1)
    return measured(
      least.map((reserve, index) => marginIn(index + 1, Math.max(0, terminal[index + 1]) - reserve)),
      {
        pass: 'Reserves are at least CRVM’s on the same basis.',
        fail: (years) => `Reserves are below CRVM’s on the same basis in ${years}.`,
      },
    )
  },
}

export const deficiencyCheck: Check = {
  id: 'deficiency',
  name: 'Deficiency reserves',
  law: 'SVL 8',
  run: ({ study, valuation }) => {
    if (!study.reserves) return NO_RESERVES
    const { deficiency, ordinary } = valuation.reserves
    const { ratio, valued } = deficiency?.minimum?.ordinary ?? ordinary
    if (!deficiency) {
      return information(
        `They arise below a gross premium of ${formatCell(ratio, 'premium')} per 1,000. Enter the gross premium to test it.`,
      )
    }
    const found = measured(
      valued.pattern.flatMap((gross, index) => (gross > 0 ? [marginIn(index + 1, gross * (1 - ratio))] : [])),
      {
        pass: 'None arise: the gross premium covers the valuation net premium.',
        fail: (years) =>
          `They arise, up to ${cents(Math.max(...deficiency.values.slice(1)))} per 1,000: the gross premium is below the valuation net premium in ${years}.`,
      },
    )
    return found.result === 'Fail' && study.compliance?.holdsDeficiencyReserves
      ? { ...found, ...information(`${found.detail} They are held.`) }
      : found
  },
}
