import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'

export const study = {
  format: 1,
  title: 'Whole life',
  lives: [{ issueAge: 35, sex: 'male' }],
  plan: { kind: 'whole-life' },
  reserves: { mortality: '2017 CSO', interest: 0.035, method: 'crvm' },
  nonforfeiture: { mortality: '2017 CSO', interest: 0.0375 },
}

/** Long enough, as a PDF, to be caught while it runs. */
export const rateBookStudy = {
  ...study,
  rateBook: {
    issueAges: [18, 85],
    sexes: ['male', 'female'],
    riskClasses: ['composite', 'nonsmoker', 'smoker'],
  },
}

/** An empty folder that lasts as long as the test. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'valuebook-')))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }))
  return folder
}
