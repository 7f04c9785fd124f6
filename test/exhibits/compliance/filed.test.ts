import { expect, test } from 'vitest'
import { exhibitsOf, expectWithin, refusalOf, rowAt, study, summaryOf } from '../../support'
import { byCheck, cashBasis, complianceOf, issuedOn, life } from './support'

const KEYS = ['year', 'cashValue', 'paidUp', 'termYears', 'termDays', 'pureEndowment']

/** The rows of the study's own form, as someone would paste them. */
const formRows = (changes = {}) =>
  exhibitsOf(study(changes))['policy-form'].rows.map((row) =>
    Object.fromEntries(KEYS.filter((key) => row[key] !== null).map((key) => [key, row[key]])),
  )

const withFiled = (rows, face = undefined, changes = {}) =>
  complianceOf({ ...changes, compliance: { filed: { face, rows } } })

const altered = (rows, year, key, by) =>
  rows.map((row) => (row.year === year ? { ...row, [key]: row[key] + by } : row))

test('the study’s own form, for a face amount, agrees and complies', () => {
  const exhibits = withFiled(formRows({ policyForm: { face: 25000 } }), 25000)
  expect(summaryOf(exhibits['compliance-filed'])).toMatchObject({ failures: 0, passes: 5 })
  expect(summaryOf(exhibits['compliance-filed-differences'])).toEqual({ compared: 120, differences: 0 })
})

test.each([
  ['cashValue', -0.01, 'cash-values'],
  ['paidUp', -1, 'paid-up'],
  ['termDays', -1, 'extended-term'],
  ['termYears', -1, 'extended-term'],
])('%s changed by %d is marked, and fails', (key, by, check) => {
  const exhibits = withFiled(altered(formRows(), 10, key, by))
  expect(byCheck(exhibits['compliance-filed'])[check]).toMatchObject({ result: 'Fail', year: 10 })
  expect(summaryOf(exhibits['compliance-filed']).failures).toBe(1)
  expect(summaryOf(exhibits.compliance).failures).toBe(0)
  const differences = exhibits['compliance-filed-differences']
  expect(differences.marks).toMatchObject([{ row: 9, key: `${key}Filed` }])
  expectWithin(rowAt(differences, 10)[`${key}Difference`], by, 0)
})

test('Turner’s published cash values agree to the cent that rounding up adds (TSA 21, 1969)', () => {
  const published = { 2: 11.83, 5: 98.49, 10: 239.91, 20: 489.95 }
  const rows = Object.entries(published).map(([year, cashValue]) => ({ year: Number(year), cashValue }))
  const basis = { ...issuedOn(1969, '1958 CSO', 0.03, { law: '1941' }), ...life(55) }
  const compared = withFiled(rows, 1000, basis)['compliance-filed-differences'].rows
  expect(compared).toHaveLength(4)
  for (const { cashValueDifference } of compared) expectWithin(cashValueDifference, 0, 0.01)
})

test('a pure endowment a dollar short fails', () => {
  const endowment = { plan: { kind: 'endowment', years: 20 } }
  const exhibits = withFiled(altered(formRows(endowment), 10, 'pureEndowment', -1), 1000, endowment)
  expect(byCheck(exhibits['compliance-filed'])['extended-term']).toMatchObject({ result: 'Fail', year: 10 })
})

test('a higher scale differs, and still complies', () => {
  const exhibits = withFiled(formRows(cashBasis({ scale: { kind: 'graded', year: 20 } })))
  expect(summaryOf(exhibits['compliance-filed'])).toMatchObject({ failures: 0, passes: 5 })
  expect(summaryOf(exhibits['compliance-filed-differences']).differences).toBeGreaterThan(60)
})

test('a higher cash value must buy more, progress smoothly and stay within the tax limit', () => {
  const { rows } = withFiled(altered(formRows(), 10, 'cashValue', 250))['compliance-filed']
  expect(rows.map(({ result }) => result)).toEqual(['Fail', 'Fail', 'Fail', 'Fail', 'Pass'])
})

test('a column that is not given does not pass', () => {
  const { rows } = withFiled([{ year: 10, paidUp: 300 }])['compliance-filed']
  expect(rows.filter(({ result }) => result === 'Pass').map(({ check }) => check)).toEqual(['paid-up'])
})

test('a period is not checked without a table for extended term', () => {
  const exhibits = withFiled(formRows(), 1000, cashBasis({ extendedTerm: false }))
  expect(byCheck(exhibits['compliance-filed'])['extended-term'].result).toBe('Not checked')
})

test.each([
  ['a year after the cover', [{ year: 87, cashValue: 1 }], {}, 'compliance.filed.rows'],
  ['a year given twice', [{ year: 1 }, { year: 1 }], {}, 'compliance.filed.rows'],
  ['no cash value basis', [{ year: 1 }], { nonforfeiture: undefined }, 'compliance.filed'],
])('%s is refused', (_, rows, changes, key) => {
  expect(refusalOf(() => withFiled(rows, 1000, changes)).key).toBe(key)
})
