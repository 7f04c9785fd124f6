import MarkdownIt from 'markdown-it'

const SOURCES = import.meta.glob<string>('../../docs/*.md', { query: '?raw', import: 'default', eager: true })
const FIRST_PAGE = 'guide.md'

/** HTML in the source is escaped, and pictures are left out. */
const markdown = new MarkdownIt().disable('image')

export interface ManualPage {
  readonly file: string
  readonly title: string
  readonly source: string
}

export const MANUAL: readonly ManualPage[] = Object.entries(SOURCES)
  .map(([path, source]) => ({
    file: path.slice(path.lastIndexOf('/') + 1),
    title: /^# (.*)/.exec(source)?.[1] ?? path,
    source,
  }))
  .sort(
    (one, other) =>
      Number(other.file === FIRST_PAGE) - Number(one.file === FIRST_PAGE) ||
      one.title.localeCompare(other.title),
  )

export const renderPage = ({ source }: ManualPage): string => markdown.render(source)
