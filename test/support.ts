import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { Refusal } from '../src-main/engine/refusal'
import { studyReport } from '../src-main/reports'

export { study } from './sample-study.mjs'

/** The exhibits of a full run, or of one view, by id. */
export function exhibitsOf(source, view = undefined) {
  const { exhibits } = studyReport(source, { output: 'json', views: view && [view] })
  return Object.fromEntries(exhibits.map((exhibit) => [exhibit.id, exhibit]))
}

export const summaryOf = (exhibit) =>
  Object.fromEntries(exhibit.summary.map(({ key, value }) => [key, value]))

export const rowAt = (exhibit, year) => exhibit.rows.find((row) => Math.abs(row.year - year) < 1e-9)

/** The first problem with which `work` is refused. */
export function refusalOf(work) {
  try {
    work()
  } catch (error) {
    if (error instanceof Refusal) return error.problems[0]
    throw error
  }
  throw new Error('Expected a refusal.')
}

export function expectWithin(actual, wanted, tolerance, what = '') {
  expect(actual, what).toBeTypeOf('number')
  expect(Math.abs(actual - wanted), `${what} is ${actual}, wanted ${wanted}`).toBeLessThanOrEqual(
    tolerance + 1e-9,
  )
}

/** Runs one file of reference cases; each names its source. */
export function describeCases(name) {
  const cases = JSON.parse(readFileSync(new URL(`./cases/${name}.json`, import.meta.url), 'utf8'))
  describe(`${name} cases`, () => {
    test.each(cases.map((one) => [`${one.title} (${one.source ?? 'refused'})`, one]))('%s', (_, one) => {
      if (one.refuses) return expect(refusalOf(() => exhibitsOf(one.study)).key).toContain(one.refuses)
      const exhibits = exhibitsOf(one.study)
      for (const { exhibit, summary, value, column, years = {}, within } of one.expect) {
        if (summary)
          expectWithin(summaryOf(exhibits[exhibit])[summary], value, within, `${exhibit}.${summary}`)
        for (const [year, wanted] of Object.entries(years)) {
          expectWithin(
            rowAt(exhibits[exhibit], Number(year))?.[column],
            wanted,
            within,
            `${exhibit}.${column}[${year}]`,
          )
        }
      }
    })
  })
}
