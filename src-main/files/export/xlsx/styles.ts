import type { Fill, Font, Style } from 'exceljs'
import type { Format } from '../../../exhibits/format'
import { numberFormat } from './number-formats'

/** exceljs recognizes a style object that it has seen, so sharing one among cells is much faster than copying it. */
export type CellStyle = Partial<Style>

const NAVY = { argb: 'FF1F3A5F' }
const WHITE = { argb: 'FFFFFFFF' }

const font = (changes: Partial<Font> = {}): Partial<Font> => ({ name: 'Calibri', size: 11, ...changes })
const fill = (argb: string): Fill => ({ type: 'pattern', pattern: 'solid', fgColor: { argb } })
const wrapped = { horizontal: 'left', vertical: 'top', wrapText: true } as const

const heading = (horizontal: 'left' | 'center' | 'right'): CellStyle => ({
  font: font({ bold: true, color: WHITE }),
  fill: fill(NAVY.argb),
  alignment: { horizontal, vertical: 'bottom', wrapText: true, indent: horizontal === 'left' ? 1 : 0 },
})

const whiteLine = { style: 'thin', color: WHITE } as const

export const STYLES = {
  title: { font: font({ size: 15, bold: true, color: NAVY }), alignment: wrapped },
  subheading: { font: font({ bold: true, color: NAVY }), alignment: wrapped },
  text: { font: font(), alignment: wrapped },
  note: { font: font({ size: 10, color: { argb: 'FF4A5563' } }), alignment: wrapped },
  warning: { font: font({ bold: true }), fill: fill('FFFFF2CC'), alignment: wrapped },
  textHeading: heading('left'),
  numberHeading: heading('right'),
  groupHeading: { ...heading('center'), border: { bottom: whiteLine, left: whiteLine, right: whiteLine } },
} as const satisfies Record<string, CellStyle>

export const figureStyle = (format: Format): CellStyle => ({
  font: font(),
  numFmt: numberFormat(format),
  alignment: format === 'text' ? { ...wrapped, indent: 1 } : { horizontal: 'right', vertical: 'top' },
})

/** Bold and boxed as well as tinted, so that it shows in gray. */
export function markedStyle(format: Format): CellStyle {
  const line = { style: 'thin' } as const
  return {
    ...figureStyle(format),
    font: font({ bold: true }),
    fill: STYLES.warning.fill,
    border: { top: line, bottom: line, left: line, right: line },
  }
}
