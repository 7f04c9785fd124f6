import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import type { Font } from 'fontkit'
import { memoize } from 'lodash-es'
import type { TFontDictionary } from 'pdfmake/interfaces'
import { refuse } from '../../../engine/refusal'
import { printable } from '../plain-text'

const { resolve } = createRequire(import.meta.url)
/** The copy that pdfmake sets type with. It cannot be bundled, since it reads files beside itself. */
const fontkit = createRequire(resolve('pdfmake'))('fontkit') as { create(file: Buffer): Font }

const faces = (normal: string, bold: string): { normal: string; bold: string } => ({
  normal: resolve(normal),
  bold: resolve(bold),
})

/** In order of choice: each character is set in the first that has it. */
export const FONTS = {
  Roboto: faces('pdfmake/fonts/Roboto/Roboto-Regular.ttf', 'pdfmake/fonts/Roboto/Roboto-Medium.ttf'),
  DejaVu: faces('dejavu-fonts-ttf/ttf/DejaVuSans.ttf', 'dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf'),
  Symbols: faces('dejavu-fonts-ttf/ttf/DejaVuMathTeXGyre.ttf', 'dejavu-fonts-ttf/ttf/DejaVuMathTeXGyre.ttf'),
} satisfies TFontDictionary

export const FONT_FILES = Object.values(FONTS).flatMap((family) => Object.values(family))

type Family = keyof typeof FONTS

export const MAIN_FONT: Family = 'Roboto'

interface Run {
  text: string
  readonly font: Family
}

const open = memoize((path: string): Font => fontkit.create(readFileSync(path)))

const ASCII = /^[ -~\n]*$/
/** A character with its accents. */
const CLUSTER = /\P{M}\p{M}*|\p{M}+/gu
/** The fonts have some of these, but pdfmake would set the words in the wrong order. */
const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Nko}]/u
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu

const codePoints = (text: string): number[] => Array.from(text, (character) => character.codePointAt(0) ?? 0)

const familyOf = memoize((cluster: string): Family | undefined => {
  if (ASCII.test(cluster)) return MAIN_FONT
  if (RIGHT_TO_LEFT.test(cluster)) return undefined
  return (Object.keys(FONTS) as Family[]).find((family) =>
    Object.values(FONTS[family]).every((path) =>
      codePoints(cluster).every((point) => open(path).hasGlyphForCodePoint(point)),
    ),
  )
})

function refuseCharacter(cluster: string, text: string): never {
  const code = codePoints(cluster).map((point) => `U+${point.toString(16).toUpperCase().padStart(4, '0')}`)
  const context = printable(text.length > 60 ? `${text.slice(0, 60)}…` : text)
  refuse(
    '',
    `A PDF cannot show “${cluster}” (${code.join(' ')}) in “${context}”. ` +
      'Use Latin, Greek or Cyrillic letters there, or export a workbook.',
  )
}

/** Text split by the font that can print it. A character that none has is refused, never printed as a box. */
export function runs(text: string): Run[] {
  if (ASCII.test(text)) return [{ text, font: MAIN_FONT }]
  const found: Run[] = []
  for (const cluster of printable(text).replace(INVISIBLE, '').normalize().match(CLUSTER) ?? []) {
    const font = familyOf(cluster) ?? refuseCharacter(cluster, text)
    const last = found.at(-1)
    if (last?.font === font) last.text += cluster
    else found.push({ text: cluster, font })
  }
  return found
}

/** The `text` of a pdfmake node. All text goes through here. */
export const typeset = (text: string): string | Run[] => (ASCII.test(text) ? text : runs(text))

/** In points, on one line and without kerning. */
export function textWidth(text: string, size: number, bold = false): number {
  let ems = 0
  for (const run of runs(text)) {
    const font = open(FONTS[run.font][bold ? 'bold' : 'normal'])
    for (const point of codePoints(run.text))
      ems += font.glyphForCodePoint(point).advanceWidth / font.unitsPerEm
  }
  return ems * size
}
