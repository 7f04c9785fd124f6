import type { CheckedStudy, Study } from '../study/schema'
import type { Valuation } from '../study/valuation'
import type { Exhibit } from './exhibit'

export const OUTPUTS = ['table', 'json', 'csv', 'xlsx', 'pdf'] as const

export interface BuildContext {
  /** What the exhibits are for. Most views give the same ones to all. */
  readonly output: (typeof OUTPUTS)[number] | 'screen'
  /** The study as written, without defaults. */
  readonly source: Study
  /** The share done, from 0 to 1. */
  readonly progress: (share: number) => void
}

/** An entry in the sidebar: exhibits that are shown, printed and exported together. */
export interface View {
  readonly id: string
  readonly title: string
  readonly group: 'Values' | 'Methods' | 'Variable life' | 'Pricing' | 'Filing'
  /** Whether the study has what the view needs. */
  readonly applies: (study: CheckedStudy) => boolean
  /** Whether the sidebar lists it even so, for its panel to add the missing section. */
  readonly offered?: (study: CheckedStudy) => boolean
  /** Whether `valuebook run` includes it unasked, when it applies. Default: yes. */
  readonly inRun?: (study: CheckedStudy) => boolean
  /** Whether it needs a worker thread and a progress bar. */
  readonly slow?: (study: CheckedStudy) => boolean
  /** Its exhibits that have one row for each `year`, and so can be compared: the column of most interest, by id. */
  readonly comparable?: Readonly<Record<string, string>>
  readonly build: (valuation: Valuation, context: BuildContext) => Exhibit[]
}
