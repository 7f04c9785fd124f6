import type { Content } from 'pdfmake/interfaces'
import { oneLine } from '../plain-text'

/**
 * Gives the invisible nodes that bookmark a path such as ["Male nonsmoker", "Age 35"]. A folder that the path before
 * it opened is shared.
 */
export function bookmarker(): (path: readonly string[]) => Content[] {
  let open: { readonly name: string; readonly id: string }[] = []
  let count = 0
  return (path) => {
    const shared = path.findIndex((name, depth) => depth === path.length - 1 || open[depth]?.name !== name)
    open = open.slice(0, shared)
    return path.slice(shared).map((name) => {
      const outlineParentId = open.at(-1)?.id
      const id = `bookmark-${++count}`
      open.push({ name, id })
      return { text: ' ', fontSize: 0.01, id, outline: true, outlineText: oneLine(name), outlineParentId }
    })
  }
}
