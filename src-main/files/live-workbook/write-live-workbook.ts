import { refuse } from '../../engine/refusal'
import type { Report } from '../../exhibits/exhibit'
import type { Valuation } from '../../study/valuation'

export const writeLiveWorkbook: (valuation: Valuation, report: Report) => Promise<Uint8Array> = () =>
  refuse('', 'This plan has no formula form.')
