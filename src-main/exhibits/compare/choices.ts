import { Refusal } from '../../engine/refusal'
import type { Study } from '../../study/schema'
import type { Quantity } from '../../study/sections/comparison'
import type { Valuation } from '../../study/valuation'
import type { Exhibit } from '../exhibit'
import type { View } from '../view'
import { isQuantity } from './candidate'
import { type Preset, presets } from './presets'

export interface ComparisonChoices {
  readonly presets: readonly Preset[]
  readonly groups: readonly {
    readonly title: string
    readonly quantities: readonly (Quantity & { readonly label: string })[]
  }[]
}

/** A view that is refused offers nothing here; its own page says why. */
function comparableExhibits(view: View, valuation: Valuation, source: Study): Exhibit[] {
  const { comparable } = view
  if (!comparable || !view.applies(valuation.study) || view.slow?.(valuation.study)) return []
  try {
    return view
      .build(valuation, { output: 'screen', source, progress: () => {} })
      .filter(({ id }) => id in comparable)
  } catch (error) {
    if (error instanceof Refusal) return []
    throw error
  }
}

export function comparisonChoices(
  views: readonly View[],
  valuation: Valuation,
  source: Study,
): ComparisonChoices {
  const exhibits = views.flatMap((view) => comparableExhibits(view, valuation, source))
  return {
    presets: presets(valuation.study),
    groups: exhibits.map(({ id, title, columns }) => ({
      title,
      quantities: columns
        .filter((column) => isQuantity(column) && !column.hidden)
        .map(({ key, heading, group }) => ({
          exhibit: id,
          column: key,
          label: group ? `${group}: ${heading}` : heading,
        })),
    })),
  }
}
