import { inflateSync } from 'node:zlib'

/** Just enough of a reader for the files that pdfkit writes, so that the tests need no other program. */

export interface Word {
  readonly text: string
  /** Where it starts, in points from the left and from the bottom. */
  readonly x: number
  readonly y: number
}

export interface Page {
  readonly width: number
  readonly height: number
  readonly words: readonly Word[]
  readonly text: string
  /** Its drawing operators. */
  readonly content: string
}

export interface Bookmark {
  readonly title: string
  readonly page: number
  readonly children: readonly Bookmark[]
}

const all = (text: string, pattern: RegExp): RegExpExecArray[] => [...text.matchAll(pattern)]
const utf16 = (hex: string): string =>
  Buffer.from(hex.replaceAll(' ', ''), 'hex').swap16().toString('utf16le')

export function readPdf(bytes: Uint8Array): { pages: Page[]; bookmarks: Bookmark[]; text: string } {
  const file = Buffer.from(bytes).toString('latin1')
  const objects = new Map(all(file, /(\d+) 0 obj\n([^]*?)\nendobj/g).map(([, id, body]) => [id, body]))
  const reference = (body: string, key: string): string =>
    new RegExp(`/${key} \\[?(\\d+) 0 R`).exec(body)?.[1] ?? ''
  const follow = (body: string, key: string): string => objects.get(reference(body, key)) ?? ''
  const stream = (body: string): string =>
    inflateSync(
      Buffer.from(body.slice(body.indexOf('stream\n') + 7, body.lastIndexOf('\nendstream')), 'latin1'),
    ).toString('latin1')

  function readPage(body: string): Page {
    const [, width, height] = /MediaBox \[0 0 (\S+) (\S+)\]/.exec(body) ?? []
    const fonts = new Map(
      all(follow(body, 'Resources'), /\/(F\d+) (\d+) 0 R/g).map(([, name, id]) => {
        const ranges = all(stream(follow(objects.get(id) ?? '', 'ToUnicode')), /\[(.*)\]/g)
        return [name, ranges.flatMap(([, list]) => all(list, /<(.*?)>/g).map(([, hex]) => utf16(hex)))]
      }),
    )
    const content = stream(follow(body, 'Contents'))
    const words = all(content, /BT\n([^]*?)ET/g).map(([, block]) => {
      const letters = fonts.get(/\/(F\d+)/.exec(block)?.[1] ?? '') ?? []
      const [, x, y] = /(\S+) (\S+) Tm/.exec(block) ?? []
      const glyphs = all(block, /<(\w+)>/g).flatMap(([, hex]) => hex.match(/.{4}/g) ?? [])
      return {
        text: glyphs.map((glyph) => letters[parseInt(glyph, 16)]).join(''),
        x: Number(x),
        y: Number(y),
      }
    })
    const text = words.map(({ text }) => text).join('')
    return { width: Number(width), height: Number(height), words, text, content }
  }

  const pageIds = all(
    /\/Kids \[(.*?)\]/.exec([...objects.values()].find((body) => body.includes('/Type /Pages')) ?? '')?.[1] ??
      '',
    /(\d+) 0 R/g,
  ).map(([, id]) => id)
  function siblings(body: string): Bookmark[] {
    if (!body) return []
    const title = /\/Title \((.*)\)/.exec(body)?.[1] ?? ''
    const page = pageIds.indexOf(reference(body, 'Dest')) + 1
    return [{ title, page, children: siblings(follow(body, 'First')) }, ...siblings(follow(body, 'Next'))]
  }

  const pages = pageIds.map((id) => readPage(objects.get(id) ?? ''))
  return {
    pages,
    bookmarks: siblings(follow(follow(file, 'Outlines'), 'First')),
    text: pages.map(({ text }) => text).join('\n'),
  }
}
