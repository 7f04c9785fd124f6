import type { CheckedStudy } from '../../study/schema'
import { offersNoValues } from '../compliance/finding'
import { subject } from '../describe/subject'
import type { Exhibit } from '../exhibit'
import { when } from '../parts'
import { insuredOf } from './description'

const BLANK = '_'.repeat(40)

function statements(study: CheckedStudy): string[] {
  const scope = study.rateBook
    ? 'at every issue age, class and duration of the rate book'
    : `for ${insuredOf(study)}, at every duration`
  return [
    'I am a member of the American Academy of Actuaries, and I have reviewed this memorandum and the policy form that it describes.',
    ...(offersNoValues(study)
      ? ['In my opinion, the Standard Nonforfeiture Law requires no nonforfeiture values of this policy.']
      : when(
          study.nonforfeiture,
          `In my opinion, the nonforfeiture values meet the Standard Nonforfeiture Law, including its rule on consistency of progression, ${scope}.`,
        )),
    ...when(
      study.reserves,
      'In my opinion, the reserves are calculated by the method and on the basis that this memorandum states.',
    ),
  ]
}

/** `open` warns of checks that failed or could not be made. */
export function certification(study: CheckedStudy, open: readonly string[]): Exhibit {
  return {
    id: 'demonstration-certification',
    title: 'Draft certification, unsigned',
    subject: subject(study),
    basis: [],
    summary: [],
    warnings: [
      'This is proposed wording. It certifies nothing until a qualified actuary has reviewed and signed it.',
      ...open,
    ],
    passages: [
      { paragraphs: statements(study) },
      {
        paragraphs: [
          `\nSignature: ${BLANK}`,
          `\nName and designations: ${study.demonstration?.actuary || BLANK}`,
          `\nDate: ${BLANK}`,
        ],
      },
    ],
    columns: [],
    rows: [],
    notes: [],
  }
}
