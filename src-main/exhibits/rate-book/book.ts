import { type BookCell, rateBookCells } from '../../study/rate-book'
import type { CheckedStudy } from '../../study/schema'
import type { Valuation } from '../../study/valuation'
import type { BuildContext } from '../view'
import { BookStatement, type Statement } from './statement'

export type Unavailable = Extract<BookCell, { unavailable: string }>

/** A cell with what was made of its valuation, which is not kept. */
export type Entry<Content> = Pick<BookCell, 'lives' | 'unavailable'> & { readonly content?: Content }

export interface Book<Content> {
  readonly study: CheckedStudy
  readonly entries: readonly Entry<Content>[]
  readonly unavailable: readonly Unavailable[]
  readonly statement: Statement
}

export function readBook<Content>(
  base: Valuation,
  progress: BuildContext['progress'],
  read: (valuation: Valuation, cell: BookCell) => Content,
): Book<Content> {
  const entries: Entry<Content>[] = []
  const unavailable: Unavailable[] = []
  const statement = new BookStatement(base.study)
  for (const cell of rateBookCells(base, progress)) {
    statement.add(cell)
    const { lives, valuation } = cell
    entries.push({ lives, unavailable: cell.unavailable, content: valuation && read(valuation, cell) })
    if (!cell.valuation) unavailable.push(cell)
  }
  return { study: base.study, entries, unavailable, statement: statement.finish() }
}
