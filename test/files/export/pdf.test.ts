import { describe, expect, it } from 'vitest'
import { Refusal } from '../../../src-main/engine/refusal'
import type { Chart, Exhibit, Report } from '../../../src-main/exhibits/exhibit'
import { writeReport } from '../../../src-main/files/export/write-report'
import { readPdf } from './read-pdf'
import { chart, count, exhibit, formExhibit, report, wideExhibit } from './sample'

const print = async (exhibits: Exhibit[], changes: Partial<Report> = {}) =>
  readPdf(await writeReport(report(exhibits, changes), 'pdf'))

describe('a page of a contract', () => {
  it.each([
    ['letter', 612],
    ['a4', 595.28],
  ] as const)('holds 24 rows and twelve lines of statement on one %s page', async (paper, width) => {
    const { pages, text } = await print([formExhibit(24, true)], { paper })
    expect(pages.map((page) => page.width)).toEqual([width])
    for (const part of ['Société Mutual', 'Issue age:35', '24[59][27,126.00]', 'ICC26-WL-100', 'Page 4'])
      expect(text).toContain(part)
    expect(text).not.toMatch(/Valuebook|Sample study/)
  })

  it('repeats its headings and numbers each form from its own first page', async () => {
    const { pages } = await print([exhibit(), formExhibit(60), formExhibit(3)])
    expect(pages.map(({ text }) => /Page \d+/.exec(text)?.[0])).toEqual([
      'Page 1',
      'Page 4',
      'Page 5',
      'Page 4',
    ])
    expect(pages[2].text).toMatch(/^Extended term insurance.*Cash value/)
  })

  it('prints warnings', async () => {
    const { text } = await print([{ ...formExhibit(3), warnings: ['Below the minimum.'] }])
    expect(text).toContain('Warning: Below the minimum.')
  })
})

describe('other exhibits', () => {
  it('show their basis, summary, marks and notes, but no hidden column', async () => {
    const { text } = await print([exhibit({ marks: [{ row: 1, key: 'terminal', reason: 'Too low.' }] })])
    for (const part of [
      '3.50% interest',
      'Net level premium9.87654',
      '(a) 1,234.57',
      '(a) Too low.',
      'end of the year.',
    ])
      expect(text).toContain(part)
    expect(text).not.toContain('77.77')
  })

  it('turn a wide table and split a wider one, losing no figure', async () => {
    const { pages } = await print([wideExhibit(40, 3)])
    expect(pages.every(({ width, height }) => width > height)).toBe(true)
    const words = pages.flatMap((page) => page.words)
    for (const column of count(40)) {
      const figure = words.filter(({ text }) => text === `${column},003.00`)
      expect(figure).toHaveLength(1)
      expect(figure[0].x).toBeLessThan(792 - 54 - 25)
    }
    expect(words.filter(({ text }) => text === 'Year').length).toBeGreaterThan(2)
  })

  it('wrap a cell that is longer than a page, and a word that is wider than one', async () => {
    const rows = [{ note: `${'word '.repeat(3000)}END` }, { note: 'W'.repeat(300) }]
    const { text, pages } = await print([
      exhibit({ columns: [{ key: 'note', heading: 'Note', format: 'text' }], rows }),
    ])
    expect(text.match(/word/g)).toHaveLength(3000)
    expect(text).toContain('END')
    const pieces = pages.flatMap(({ words }) => words).filter((word) => word.text.startsWith('WW'))
    expect(pieces.map((word) => word.text).join('')).toHaveLength(300)
    expect(Math.max(...pieces.map((word) => word.text.length))).toBeLessThan(70)
  })

  it('run on when asked, without repeating the basis', async () => {
    const { pages, text } = await print([exhibit(), exhibit({ title: 'Second', continues: true }), exhibit()])
    expect(pages.map((page) => page.text.includes('Second'))).toEqual([true, false])
    expect(text.match(/2017 CSO/g)).toHaveLength(2)
  })

  it('never leave a title at the foot of a page, and keep its bookmark with it', async () => {
    for (const years of [30, 32, 34, 36, 38]) {
      const { pages, bookmarks } = await print([
        wideExhibit(3, years),
        exhibit({ title: 'Second', continues: true }),
      ])
      const page = pages.findIndex(({ text }) => text.includes('Second'))
      expect(pages[page].text).toContain('1,234.57')
      expect(bookmarks[1].page).toBe(page + 1)
    }
  })

  it('nest their bookmarks', async () => {
    const paths = [
      ['Male', 'Age 35'],
      ['Male', 'Age 36'],
      ['Female', 'Age 35'],
    ]
    const { bookmarks } = await print(paths.map((bookmark) => ({ ...formExhibit(2), bookmark })))
    const leaf = (title: string, page: number) => ({ title, page, children: [] })
    expect(bookmarks).toEqual([
      { title: 'Male', page: 1, children: [leaf('Age 35', 1), leaf('Age 36', 2)] },
      { title: 'Female', page: 3, children: [leaf('Age 35', 3)] },
    ])
  })
})

describe('charts', () => {
  it('are drawn as labeled vectors, with dashes for gray printing', async () => {
    const { text, pages } = await print([exhibit({ charts: [chart({ xLabel: '<b>&amp; δ' })] })])
    for (const part of ['Values by year', '<b>&amp; δ', 'Cash value', '5% to 95%', '800'])
      expect(text).toContain(part)
    expect(pages[0].content).toContain('[6 2.5] 0 d')
    expect(pages[0].content).not.toMatch(/ Do\b/)
  })

  it.each<[string, Partial<Chart>]>([
    ['one point', { x: [1], series: [{ label: 'Only', values: [5] }] }],
    ['all zero', { x: [1, 2], series: [{ label: 'Only', values: [0, 0] }] }],
    [
      'zero on a log axis',
      { logarithmic: true, x: [1, 2, 3], series: [{ label: 'Only', values: [0, 1, 1] }] },
    ],
    [
      'floating bars',
      { kind: 'bar', x: ['A', 'B'], series: [{ label: 'Only', values: [-3, 4], lower: [2, null] }] },
    ],
  ])('cope with %s', async (_, changes) => {
    const { text, pages } = await print([exhibit({ charts: [chart(changes)] })])
    expect(text).toContain('Only')
    expect(pages[0].content + text).not.toMatch(/NaN|Infinity|∞/)
  })
})

describe('characters', () => {
  it('include Greek, Cyrillic and actuarial symbols', async () => {
    const title = 'ä Ā δ μ ₂₀Eₓ ≤ ∑ ⌉ Łódź Жизнь'
    expect((await print([exhibit({ title })])).text).toContain(title)
  })

  it.each([
    ['人寿', 'U+4EBA'],
    ['חיים', 'U+05D7'],
  ])('that cannot be printed, as in %s, are refused by name', async (title, code) => {
    const printing = print([exhibit({ title })])
    await expect(printing).rejects.toThrow(Refusal)
    await expect(printing).rejects.toThrow(code)
  })
})
