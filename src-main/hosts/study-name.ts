import type { StudyDocument } from '../api'

/** The first is the one that installers associate with Valuebook. Both hold the same JSON. */
export const studyExtensions = ['valuebook', 'json']

/** The name that a study already has, or one made from its title that every system accepts. */
export function studyFileName({ name, study }: StudyDocument): string {
  if (name) return name
  const title = typeof study.title === 'string' ? study.title : ''
  const stem = title
    .replace(/[\p{Cc}<>:"/\\|?*\s]+/gu, ' ')
    .slice(0, 80)
    .replace(/^[. ]+|[. ]+$/g, '')
  return `${stem || 'Study'}.${studyExtensions[0]}`
}
