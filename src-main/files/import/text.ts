import { refuse } from '../../engine/refusal'

export const startsWith = (bytes: Uint8Array, ...signature: number[]): boolean =>
  signature.every((byte, index) => bytes[index] === byte)

export function occurrences(text: string, mark: string): number {
  let count = 0
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++
  return count
}

export const lineAt = (text: string, position: number): number =>
  occurrences(text.slice(0, position), '\n') + 1

/** Without a byte-order mark, UTF-16 shows as a zero in every other byte of Latin text. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le'
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be'
  const sample = bytes.subarray(0, 400)
  const mostlyZero = (parity: number): boolean =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length / 4
  if (mostlyZero(1)) return 'utf-16le'
  return mostlyZero(0) ? 'utf-16be' : undefined
}

/** UTF-8 with a few bytes from another encoding would turn to nonsense if read as Windows-1252. */
function checkNotMixed(bytes: Uint8Array): void {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes)
  const broken = occurrences(text, '\uFFFD')
  const sound = text.replace(/[^\u0080-\uFFFC]+/g, '').length
  if (sound < broken && !text.startsWith('\uFEFF')) return
  const line = lineAt(text, text.indexOf('\uFFFD'))
  refuse(
    '',
    `Line ${line} holds a character in another encoding than the rest. Retype it, and save as UTF-8.`,
  )
}

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(utf16Order(bytes) ?? 'utf-8', { fatal: true }).decode(bytes)
  } catch {
    checkNotMixed(bytes)
    // Unless streaming, some releases of Node decode this as Latin-1, which loses dashes and curly quotes.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true })
  }
}

/** Text in UTF-8, UTF-16 or Windows-1252, with every line ending as "\n". */
export function decodeText(bytes: Uint8Array): string {
  const text = decode(bytes)
  if (text.includes('\0'))
    refuse('', 'The file is damaged or is not text. Save it again as UTF-8, UTF-16 or Windows-1252 text.')
  const DOS_END_OF_FILE = '\x1a'
  return text
    .replace(/^\uFEFF+/, '')
    .replace(/\r\r\n|\r\n?/g, '\n')
    .replaceAll(DOS_END_OF_FILE, '')
}
