import { review } from '../../study/compliance/review'
import { type CellName, rateBookCells } from '../../study/rate-book'
import type { Valuation } from '../../study/valuation'
import { planName } from '../describe/subject'
import { count } from '../describe/words'
import type { Column, Exhibit, Row } from '../exhibit'
import { figure, when } from '../parts'
import { policyChecks } from './checks'
import { type Finding, RESULTS } from './finding'
import { complianceBasis } from './policy'
import {
  CHECK_COLUMNS,
  MARGIN_COLUMNS,
  type Outcome,
  outcomeRow,
  RESULT_NOTES,
  resultsTable,
} from './results'
import { premiumWarnings } from '../rate-book/statement'

interface CellFinding {
  readonly cell: CellName
  readonly finding: Finding
}

/** What is kept of one check over the whole book. */
interface Tally {
  worst?: CellFinding
  readonly failures: CellFinding[]
}

function isWorse(finding: Finding, than: Finding): boolean {
  const graver = RESULTS.indexOf(than.result) - RESULTS.indexOf(finding.result)
  return graver === 0 ? (finding.margin ?? Infinity) < (than.margin ?? Infinity) : graver > 0
}

const cellColumns = (heading: string): Column[] => [
  { key: 'cell', heading, format: 'text' },
  { key: 'issueAge', heading: 'Issue age', format: 'integer', hidden: true },
]

const cellRow = ({ label, lives }: CellName): Row => ({ cell: label, issueAge: lives[0].issueAge })

function worstOutcome(check: Outcome['check'], { cell, finding }: CellFinding, failing: number): Outcome {
  const isPlaced = finding.year !== undefined || ['Fail', 'For information'].includes(finding.result)
  return { check, finding, more: { failing, ...(isPlaced ? cellRow(cell) : { cell: null, issueAge: null }) } }
}

/** Every check in every cell: the worst of each, then a list of the failures. */
export function rateBookExhibits(valuation: Valuation, progress: (share: number) => void): Exhibit[] {
  const { study } = valuation
  const checks = policyChecks(study)
  const tallies = checks.map((): Tally => ({ failures: [] }))
  const unavailable: string[] = []
  let cells = 0
  for (const { valuation: valued, unavailable: reason, ...cell } of rateBookCells(valuation, progress)) {
    if (!valued) {
      unavailable.push(`${cell.label}: ${reason}`)
      continue
    }
    cells++
    const reviewed = review(valued)
    tallies.forEach((tally, index) => {
      const finding = checks[index].run(reviewed)
      if (!tally.worst || isWorse(finding, tally.worst.finding)) tally.worst = { cell, finding }
      if (finding.result === 'Fail') tally.failures.push({ cell, finding })
    })
  }

  const outcomes = tallies.flatMap(({ worst, failures }, index) =>
    worst ? [worstOutcome(checks[index], worst, failures.length)] : [],
  )
  const table = resultsTable(outcomes, [
    { key: 'failing', heading: 'Cells failing', format: 'integer' },
    ...cellColumns('Worst cell'),
  ])
  const failures = tallies.flatMap((tally, index) =>
    tally.failures.map(({ cell, finding }) =>
      outcomeRow({ check: checks[index], finding, more: cellRow(cell) }),
    ),
  )
  const heading = { subject: planName(study), basis: complianceBasis(study) }
  return [
    {
      id: 'compliance-rate-book',
      title: 'Compliance across the rate book',
      ...heading,
      ...table,
      summary: [
        ...table.summary,
        figure('cells', 'Cells checked', cells, 'dollars'),
        figure('unavailable', 'Cells unavailable', unavailable.length, 'dollars'),
      ],
      warnings: [...(table.warnings ?? []), ...premiumWarnings(study)],
      notes: [
        'A cell is one issue age, sex and class. Each row shows the cell with the gravest result and the least margin; where there is no margin, the first such cell.',
        ...when(
          unavailable.length,
          `${count(unavailable.length, 'cell')} could not be valued or checked. The first is ${unavailable[0]}`,
        ),
        ...RESULT_NOTES,
      ],
    },
    ...when<Exhibit>(failures.length, {
      id: 'compliance-failures',
      title: 'Failures in the rate book',
      ...heading,
      summary: [],
      columns: [...CHECK_COLUMNS, ...cellColumns('Cell'), ...MARGIN_COLUMNS],
      rows: failures,
      notes: [RESULT_NOTES[0]],
    }),
  ]
}
