import type { CheckedStudy, Life } from '../../study/schema'
import type { Column, Row } from '../exhibit'

/** The columns that say which cell of the book a row belongs to. */
export function lifeColumns({ lives }: CheckedStudy): Column[] {
  const first: Column[] = [
    { key: 'sex', heading: 'Sex', format: 'text' },
    { key: 'riskClass', heading: 'Class', format: 'text' },
    { key: 'issueAge', heading: 'Issue age', format: 'integer' },
  ]
  if (lives.length === 1) return first
  return [
    ...first,
    { key: 'secondSex', heading: 'Second sex', format: 'text' },
    { key: 'secondRiskClass', heading: 'Second class', format: 'text' },
    { key: 'secondIssueAge', heading: 'Second issue age', format: 'integer' },
  ]
}

export const secondLifeCells = ({ sex, riskClass, issueAge }: Life): Row => ({
  secondSex: sex,
  secondRiskClass: riskClass,
  secondIssueAge: issueAge,
})

export function lifeCells([{ sex, riskClass, issueAge }, second]: readonly Life[]): Row {
  return { sex, riskClass, issueAge, ...(second && secondLifeCells(second)) }
}
