import { describe, expect, test } from 'vitest'
import { roundMoney } from '../../src-main/engine/nonforfeiture/rounding'
import { exhibitsOf, expectWithin, rowAt, study } from '../support'

const formOf = (changes) => exhibitsOf(study(changes))['policy-form']
const withScale = (scale, changes = {}) =>
  exhibitsOf(study({ nonforfeiture: { mortality: '2017 CSO', interest: 0.0375, scale }, ...changes }))
const column = (exhibit, key) => exhibit.rows.map((row) => row[key])

test('prints years 1 to 20 and the later ages that the cover reaches', () => {
  expect(column(formOf({}), 'age').slice(19)).toEqual([55, 60, 62, 65, 70])
  expect(column(formOf({ plan: { kind: 'term', toAge: 63 } }), 'age').slice(19)).toEqual([55, 60, 62])
  expect(column(formOf({ policyForm: { years: 2, ages: [30, 36, 90] } }), 'year')).toEqual([1, 2, 55])
})

test('names its tables, interest, timing and method', () => {
  const text = formOf({
    nonforfeiture: { mortality: '1980 CSO', interest: 0.05, extendedTermMortality: '1980 CET' },
  }).basis.join(' ')
  for (const part of ['1980 CSO Male Nonsmoker', 'table 44', '1980 CET', '5.00%', 'curtate', '1980 method'])
    expect(text).toContain(part)
})

test('paid-up years show the face and no extended term', () => {
  const form = formOf({ plan: { kind: 'whole-life', premiumYears: 10 } })
  expect(rowAt(form, 9).termYears).toBeGreaterThan(0)
  expect(rowAt(form, 10)).toMatchObject({ paidUp: 1000, termYears: null, termDays: null })
  expect(form.notes.join(' ')).toContain('fully paid up from the end of year 10')
})

test('paid-up benefits come before the first cash year, and a paid-up policy does not wait', () => {
  const policyForm = { firstCashYear: 3 }
  const waiting = rowAt(formOf({ plan: { kind: 'whole-life', premiumYears: 5 }, policyForm }), 2)
  const usual = rowAt(formOf({ plan: { kind: 'whole-life', premiumYears: 5 } }), 2)
  expect(usual.cashValue).toBeGreaterThan(0)
  expect(waiting).toEqual({ ...usual, cashValue: 0 })
  const plan = { kind: 'whole-life', premiumYears: 1 }
  expect(formOf({ plan, policyForm }).rows).toEqual(formOf({ plan }).rows)
})

test('a stated face is the table per 1,000 multiplied out', () => {
  expect(rowAt(formOf({ policyForm: { face: 250_000 } }), 10)).toMatchObject({
    cashValue: 17_495,
    paidUp: 67_000,
    termYears: 26,
    termDays: 151,
  })
})

test('rounding to the nearest is marked where it falls below the minimum', () => {
  const form = formOf({ policyForm: { rounding: { cashValue: { to: 'dollar', direction: 'nearest' } } } })
  expect(rowAt(form, 3).cashValue).toBe(4)
  expect(form.marks).toContainEqual(expect.objectContaining({ row: 2, key: 'cashValue' }))
  expect(form.warnings[0]).toMatch(/below the legal minimum in years 3/)
})

test('rounding up forgives arithmetic noise, and never gives minus zero', () => {
  expect(roundMoney(1000.0000000001, { to: 'dollar', direction: 'up' })).toBe(1000)
  expect(roundMoney(1000.00001, { to: 'dollar', direction: 'up' })).toBe(1001)
  expect(roundMoney(1.005, { to: 'cent', direction: 'nearest' })).toBe(1.01)
  expect(roundMoney(0, { to: 'cent', direction: 'up' })).toBe(0)
})

test('130% of the 1941 CSO shortens extended term alone', () => {
  const line = (more) =>
    rowAt(formOf({ nonforfeiture: { mortality: '1941 CSO', interest: 0.03, law: '1941', ...more } }), 10)
  expect(line({ extendedTermMultiple: 1.3 }).termYears).toBeLessThan(line({}).termYears)
  expect(line({ extendedTermMultiple: 1.3 }).paidUp).toBe(line({}).paidUp)
  expect(line({ extendedTerm: false }).termYears).toBeNull()
})

test('Hoskins’s option buys paid-up insurance at the ultimate rate, with Bittel’s objection', () => {
  const nonforfeiture = {
    mortality: '1941 CSO',
    interest: [{ rate: 0.03, years: 23 }, { rate: 0.025 }],
    paidUpInterest: 'ultimate',
  }
  const exhibits = exhibitsOf(study({ nonforfeiture }))
  const atUltimate = exhibitsOf(
    study({ nonforfeiture: { mortality: '1941 CSO', interest: 0.025 } }),
  ).nonforfeiture
  const { cashValue, paidUp } = rowAt(exhibits.nonforfeiture, 10)
  expectWithin(paidUp, (1000 * cashValue) / rowAt(atUltimate, 10).benefitValue, 1e-9)
  expect(exhibits['policy-form'].warnings.join()).toContain('Bittel')
})

describe('scales above the minimum', () => {
  const minimum = exhibitsOf(study()).nonforfeiture
  const netLevel = exhibitsOf(
    study({ reserves: { mortality: '2017 CSO', interest: 0.0375, method: 'net-level' } }),
  ).reserves

  test('a factor of 100% is the minimum, and the net level premium gives the reserve', () => {
    withScale({ kind: 'factors', unit: 'share', periods: [{ value: 1 }] }).nonforfeiture.rows.forEach(
      ({ cashValue }, index) => expectWithin(cashValue, minimum.rows[index].cashValue, 1e-9),
    )
    const { nonforfeiture } = withScale({
      kind: 'factors',
      periods: [{ value: netLevel.rows[0].netPremium }],
    })
    expectWithin(rowAt(nonforfeiture, 7).cashValue, rowAt(netLevel, 7).terminalReserve, 1e-9)
  })

  test('the form prints factors by period', () => {
    const form = withScale({ kind: 'factors', periods: [{ value: 9.3, years: 10 }, { value: 9 }] })[
      'policy-form'
    ]
    expect(form.basis.join(' ')).toContain('9.30000 in years 1 to 10 and 9.00000 in years 11 to 86')
    expect(form.marks).toEqual([])
  })

  test('a graded scale reaches the reserve in its year and stays lawful before', () => {
    const { nonforfeiture } = withScale({ kind: 'graded', year: 15 })
    expect(rowAt(nonforfeiture, 14).cashValue).toBeLessThan(rowAt(netLevel, 14).terminalReserve - 0.5)
    for (const year of [15, 40])
      expectWithin(rowAt(nonforfeiture, year).cashValue, rowAt(netLevel, year).terminalReserve, 1e-9)
    expect(nonforfeiture.marks).toEqual([])
  })

  test('a surrender charge comes off either reserve', () => {
    const charges = [9, 6, 3, 0]
    expectWithin(
      rowAt(withScale({ kind: 'reserve-less-charge', charges }).nonforfeiture, 3).cashValue,
      rowAt(netLevel, 3).terminalReserve - 3,
      1e-9,
    )
    const statutory = withScale({ kind: 'reserve-less-charge', charges, reserve: 'statutory' })
    expectWithin(
      rowAt(statutory.nonforfeiture, 3).cashValue,
      rowAt(statutory.reserves, 3).terminalReserve - 3,
      1e-9,
    )
  })

  test('an entered scale buys the paid-up benefits, and its low years are marked', () => {
    const form = withScale({ kind: 'entered', values: [0, 5, 4, 20] })['policy-form']
    expect(column(form, 'cashValue').slice(0, 5)).toEqual([0, 5, 4, 20, 21.48])
    expect(rowAt(form, 2).paidUp).toBe(Math.ceil(5000 / rowAt(minimum, 2).benefitValue))
    expect(form.marks.map(({ row }) => row)).toEqual([2])
  })
})
