import type { Report } from '../../../exhibits/exhibit'

/** Lengths are in points. */
export const MARGIN = 54

export const COLORS = {
  ink: '#111111',
  muted: '#4a5563',
  accent: '#1f3a5f',
  rule: '#c5ccd6',
  stripe: '#f3f5f8',
  attention: '#fff2cc',
}

export type Orientation = 'portrait' | 'landscape'

const PAPERS = { letter: { portrait: 612, landscape: 792 }, a4: { portrait: 595.28, landscape: 841.89 } }

/** The width between the margins. */
export const textArea = (paper: Report['paper'], orientation: Orientation): number =>
  PAPERS[paper][orientation] - 2 * MARGIN
