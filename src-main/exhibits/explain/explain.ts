import { refuse } from '../../engine/refusal'
import type { Valuation } from '../../study/valuation'
import type { Explanation, FigureAddress } from './explanation'

export const EXPLAINED: Readonly<Record<string, readonly string[]>> = {}

export const explain: (valuation: Valuation, figure: FigureAddress) => Explanation = () =>
  refuse('', 'This figure has no explanation.')
