import type { CheckedStudy } from './schema'

export interface Proposal {
  readonly issueYear?: number
}

export const proposeBasis = ({ issueYear }: CheckedStudy): Proposal => ({ issueYear })
