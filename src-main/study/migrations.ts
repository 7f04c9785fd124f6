import { isPlainObject } from 'lodash-es'
import { refuse } from '../engine/refusal'
import { FORMAT, type Study } from './schema'

/**
 * Brings a document to today's format. Only its outline is checked, so that a study with a mistake in a field
 * still opens and can be mended. Format 1 is the only one so far; a new one adds its step here.
 */
export function migrate(document: unknown): Study {
  if (!isPlainObject(document))
    refuse('', 'This is not a study: a study is a JSON object with format, lives and plan.')
  const { format, lives, plan } = document as Record<string, unknown>
  if (typeof format === 'number' && Number.isInteger(format) && format > FORMAT) {
    refuse(
      'format',
      `This study is in format ${format}, from a later Valuebook. This one reads up to format ${FORMAT}: update it.`,
    )
  }
  if (format !== FORMAT) refuse('format', `A study starts with "format": ${FORMAT}.`)
  if (!Array.isArray(lives) || lives.length === 0 || !lives.every(isPlainObject)) {
    refuse('lives', 'Give a list of one or two lives, each with issueAge and sex.')
  }
  if (!isPlainObject(plan)) refuse('plan', 'Give a plan, such as { "kind": "whole-life" }.')
  return document as Study
}
