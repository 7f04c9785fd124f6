const LINE_BREAK = /\r\n?|[\v\f\u0085\u2028\u2029]/g
/** Controls, which can drive a terminal; marks that reorder text; and what XML cannot hold. */
const UNPRINTABLE = /(?!\n)[\p{Cc}\p{Cs}\p{Bidi_Control}\ufffe\uffff]/gu

/** Text that shows as it reads. A character that cannot be shown leaves a replacement mark behind. */
export const printable = (text: string): string =>
  text.replace(LINE_BREAK, '\n').replaceAll('\t', ' ').replace(UNPRINTABLE, '\ufffd')

export const oneLine = (text: string): string => printable(text).replaceAll('\n', ' ')

/** Breaks at spaces, and inside a word only if it is longer than a line. */
export function wrap(text: string, width: number): string[] {
  if (text.length <= width && !text.includes('\n')) return [text]
  const line = new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S{1,${width}}`, 'gu')
  return text.split('\n').flatMap((paragraph) => paragraph.match(line)?.map((part) => part.trimEnd()) ?? [''])
}

export const longest = (texts: readonly string[]): number =>
  texts.reduce((most, text) => Math.max(most, text.length), 0)
