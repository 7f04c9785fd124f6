import { oneLine } from '../plain-text'

const LONGEST_NAME = 31

function shorten(name: string, length: number): string {
  if (name.length <= length) return name
  const cut = name.slice(0, length + 1)
  const lastSpace = cut.lastIndexOf(' ')
  return cut.slice(0, lastSpace > length / 2 ? lastSpace : length).replace(/[\s,;(\p{Cs}]+$/u, '')
}

/** Gives each title a name that Excel allows and that no earlier sheet has. The streaming writer checks neither. */
export function sheetNamer(): (title: string) => string {
  const taken = new Set(['history'])
  return (title) => {
    // exceljs does not double an apostrophe where it refers to a sheet.
    const allowed =
      oneLine(title)
        .replaceAll("'", '’')
        .replace(/[\s\\/?*:[\]]+/g, ' ')
        .trim() || 'Sheet'
    for (let copy = 1; ; copy++) {
      const suffix = copy === 1 ? '' : ` (${copy})`
      const name = shorten(allowed, LONGEST_NAME - suffix.length) + suffix
      if (taken.has(name.toLowerCase())) continue
      taken.add(name.toLowerCase())
      return name
    }
  }
}
