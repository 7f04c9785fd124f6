import { WIZARD } from '../stores/navigation'
import { type Step, stepFor } from '../wizard/steps'
import { isWithin } from './editor'

/** The view whose panel edits each key that the wizard does not. The first match counts. */
const PANELS: Readonly<Record<string, string>> = {
  comparison: 'comparison',
  splitInterest: 'split-interest',
  survivorship: 'survivorship-block',
  surrenderCharge: 'cash-value-if-greater',
  'variableLife.simulation': 'variable-life-simulation',
  'variableLife.lapseYear': 'variable-life-surrender',
  'pricing.thiele': 'thiele',
  pricing: 'gross-premium',
  'experience.profitTest': 'profit-test',
  'experience.gain': 'gain',
  experience: 'asset-share',
  alteration: 'alteration',
  compliance: 'compliance',
  rateBook: 'rate-book',
  demonstration: 'demonstration',
}

/** Where a study key's field is. */
export function placeOf(key: string): { page: string; step?: Step['id'] } | undefined {
  const page = Object.entries(PANELS).find(([path]) => isWithin(key, path))?.[1]
  const step = stepFor(key)
  return page ? { page } : step && { page: WIZARD, step }
}
