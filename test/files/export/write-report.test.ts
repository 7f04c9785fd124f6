import fc from 'fast-check'
import Papa from 'papaparse'
import { describe, expect, it } from 'vitest'
import type { ExportFormat } from '../../../src-main/api'
import type { Exhibit, Report } from '../../../src-main/exhibits/exhibit'
import { writeReport } from '../../../src-main/files/export/write-report'
import { readPdf } from './read-pdf'
import { cellsOf, readWorkbook } from './read-workbook'
import { exhibit, formExhibit, report, wideExhibit } from './sample'

const FORMATS = ['json', 'table', 'csv', 'xlsx', 'pdf'] as const

async function readBack(written: Report, format: ExportFormat): Promise<string> {
  const bytes = await writeReport(written, format)
  if (format === 'pdf') return readPdf(bytes).text
  if (format !== 'xlsx') return Buffer.from(bytes).toString()
  const cells = (await readWorkbook(bytes)).worksheets.flatMap(cellsOf)
  return cells.map(({ value }) => (typeof value === 'string' ? value : '')).join('\n')
}

const saying = (text: string): Exhibit =>
  exhibit({ columns: [{ key: 'name', heading: 'Name', format: 'text' }], rows: [{ name: text }] })

describe.each(FORMATS)('%s', (format) => {
  it.each(['=1+1', '<b>x</b>', 'Société Générale & Müller'])(
    'keeps the title %s, and names the basis',
    async (title) => {
      const text = await readBack(
        report([exhibit({ title }), formExhibit(2)], { title: `${title}!` }),
        format,
      )
      expect(text.split(title).length).toBeGreaterThan(2)
      expect(text).toContain(`${title}!`)
      expect(text).toContain('2017 CSO, 3.50% interest')
    },
  )

  it('writes an exhibit of prose alone, with its warning', async () => {
    const passages = [{ heading: 'Method', paragraphs: ['Said in words.'] }]
    const text = await readBack(
      report([exhibit({ columns: [], rows: [], passages, warnings: ['Take care.'] })]),
      format,
    )
    for (const part of ['Method', 'Said in words.', 'Take care.', '2017 CSO']) expect(text).toContain(part)
  })

  it('writes a table with no rows', async () => {
    expect(await readBack(report([exhibit({ rows: [] })]), format)).toMatch(/year/i)
  })

  it.each([NaN, Infinity])('never writes %s', async (terminal) => {
    await expect(writeReport(report([exhibit({ rows: [{ terminal }] })]), format)).rejects.toThrow('terminal')
  })

  it('reports progress that rises to 1', async () => {
    const shares: number[] = []
    await writeReport(report([wideExhibit(10, 120), exhibit()]), format, (share) => shares.push(share))
    expect(shares).toEqual(shares.toSorted((first, second) => first - second))
    expect(shares.at(-1)).toBe(1)
  })
})

it("json gives each row exactly the columns' keys, unrounded", async () => {
  const [written] = JSON.parse(await readBack(report([exhibit()]), 'json')).exhibits
  expect(written).toMatchObject({ id: 'reserves', summary: { netLevelPremium: 9.87654321 }, marks: [] })
  expect(written.rows).toEqual([
    { year: 1, terminal: -1.005, mean: null, spare: 77.77 },
    { year: 2, terminal: 1234.56789, mean: 617.25, spare: null },
  ])
})

describe('terminal text', () => {
  it('lines figures up under their headings', async () => {
    const marks = [{ row: 1, key: 'terminal', reason: 'Too low.' }]
    expect(await readBack(report([exhibit({ marks })]), 'table')).toContain(
      [
        '      ------- Reserve -------',
        '          Terminal       Mean',
        'Year     per 1,000  per 1,000',
        '----  ------------  ---------',
        '   1         -1.01          —',
        '   2  (a) 1,234.57     617.25',
        '',
        '(a) Too low.',
      ].join('\n'),
    )
  })

  it('holds no control character but the line feed', async () => {
    const unit = fc.constantFrom('\u001b[2J', '\u009b', '\r', '\u0007', '\u202e', '\t', 'a', ' ')
    await fc.assert(
      fc.asyncProperty(fc.string({ unit }), async (text) => {
        const written = report([{ ...saying(text), title: text, notes: [text] }], { title: text })
        expect((await readBack(written, 'table')).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u)
      }),
    )
  })
})

describe('csv', () => {
  const TABLE = 'year,terminal,mean\r\n1,-1.005,\r\n2,1234.56789,617.25\r\n'

  it('of one exhibit is its table, an empty line, then its basis and warnings', async () => {
    const csv = await readBack(
      report([{ ...exhibit(), basis: ['2017 CSO.'], warnings: ['Too low.'] }]),
      'csv',
    )
    expect(csv).toContain(`${TABLE}\r\nExhibit: `)
    expect(csv).toContain('Basis: 2017 CSO.\r\nWarning: Too low.')
  })

  it('of a factor file is the table alone', async () => {
    expect(await readBack(report([{ ...exhibit(), bare: true }]), 'csv')).toBe(TABLE)
  })

  it('tells Excel that accented text is UTF-8', async () => {
    expect(await readBack(report([{ ...saying('é, "x"'), bare: true }]), 'csv')).toBe(
      '\ufeffname\r\n"é, ""x"""\r\n',
    )
  })

  it('never starts a cell of text as a formula', async () => {
    const unit = fc.constantFrom('=', '+', '-', '@', '\t', '\r', '\n', ' ', ',', ';', '"', 'A1')
    await fc.assert(
      fc.asyncProperty(fc.string({ unit }), async (text) => {
        const loud = { ...saying(text), title: text, passages: [{ heading: text, paragraphs: [text] }] }
        const csv = await readBack(report([loud, loud], { title: text }), 'csv')
        for (const cell of Papa.parse<string[]>(csv, { delimiter: ',', newline: '\r\n' }).data.flat())
          expect(cell).not.toMatch(/^\s*[=+\-@]/)
      }),
    )
  })
})
