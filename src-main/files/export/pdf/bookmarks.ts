import type { Content } from 'pdfmake/interfaces'
import { oneLine } from '../plain-text'

/** Gives the invisible nodes that bookmark a path, such as ["Male nonsmoker", "Age 35"]. */
export type Bookmarker = (path: readonly string[]) => Content[]

/** A path shares the folders that the one before it opened. */
export function bookmarker(): Bookmarker {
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
