import fc from 'fast-check'
import katex from 'katex'
import { describe, expect, test } from 'vitest'
import { EXPLAINED, explain, explainer } from '../../../src-main/exhibits/explain/explain'
import type { Explanation } from '../../../src-main/exhibits/explain/explanation'
import { Valuation } from '../../../src-main/study/valuation'
import { exhibitsOf, refusalOf, study } from '../../support'
import { VARIED_STUDIES } from '../../varied-studies'
import { evaluate } from './evaluate'

const STUDIES = [
  ...VARIED_STUDIES,
  [
    'cash value if greater',
    study({ plan: { kind: 'endowment', years: 20, maturityValue: 1582, cashValueIfGreater: true } }),
  ],
] as const

const name = ({ exhibit, key, year }) => `${exhibit}.${key}[${year ?? ''}]`

/** Every cell and summary figure of the three exhibits, but for the year and age. */
function cellsOf(source) {
  const exhibits = exhibitsOf(source)
  return Object.keys(EXPLAINED).flatMap((exhibit) => {
    const { summary = [], columns = [], rows = [] } = exhibits[exhibit] ?? {}
    return [
      ...summary.map(({ key, value }) => ({ address: { exhibit, key }, value })),
      ...rows.flatMap((row) =>
        columns.slice(2).map(({ key }) => ({ address: { exhibit, key, year: row.year }, value: row[key] })),
      ),
    ]
  })
}

/** All that can be reached by clicking, from the given figures. */
function reachable(source, addresses): Explanation[] {
  const explainOne = explainer(Valuation.of(source))
  const found = new Map(addresses.map((address) => [name(address), explainOne(address)]))
  for (const { inputs } of found.values()) {
    for (const { address, value } of inputs) {
      if (!found.has(name(address))) found.set(name(address), explainOne(address))
      if (found.get(name(address)).value !== value)
        throw new Error(`${name(address)} opens with another value.`)
    }
  }
  return [...found.values()]
}

function faults({ address, value, steps, notes }: Explanation): string[] {
  const found = steps.flatMap(({ worked, result }) => {
    if (!result) {
      const sides = worked.text.split(/[≤<]/).map((side) => evaluate(side).value)
      return sides.every((side, index) => index === 0 || sides[index - 1] <= side)
        ? []
        : [`${worked.text} is false`]
    }
    const { value: evaluated, slack } = evaluate(worked.text.slice(1))
    return Math.abs(evaluated - evaluate(result.text.slice(1)).value) <= slack
      ? []
      : [`${worked.text} is ${evaluated}, not ${result.text}`]
  })
  const last = steps.at(-1)?.result
  if (last && Math.abs(evaluate(last.text.slice(1)).value - value) > Math.abs(value) * 5e-8)
    found.push(`ends ${last.text}, not ${value}`)
  if (steps.length === 0 && notes.length === 0) found.push('says nothing')
  return found.map((fault) => `${name(address)}: ${fault}`)
}

describe.each(STUDIES)('%s', (_, source) => {
  test('every figure is explained, with the exhibit’s own value', () => {
    const explainOne = explainer(Valuation.of(source))
    const wrong = cellsOf(source).filter(
      ({ address, value }) =>
        !EXPLAINED[address.exhibit].includes(address.key) || explainOne(address).value !== value,
    )
    expect(wrong).toEqual([])
  })

  test('every worked formula, down to the inputs, comes to its figure and is valid TeX', () => {
    const all = reachable(
      source,
      cellsOf(source).map(({ address }) => address),
    )
    expect(all.flatMap(faults).slice(0, 5)).toEqual([])
    const tex = all.flatMap(({ symbol, steps }) => [
      symbol,
      ...steps.flatMap(({ formula, worked }) => [formula, worked]),
    ])
    for (const shape of new Set(tex.map((notation) => notation.tex.replace(/\d+/g, '1'))))
      katex.renderToString(shape, { strict: 'error' })
  })
})

test('worked formulas hold for any age, period, rate and timing', () => {
  const choices = fc.record({
    issueAge: fc.integer({ min: 18, max: 90 }),
    kind: fc.constantFrom('term', 'endowment'),
    years: fc.integer({ min: 1, max: 12 }),
    interest: fc.integer({ min: -100, max: 900 }).map((points) => points / 10_000),
    timing: fc.constantFrom('curtate', 'semicontinuous', 'continuous'),
    law: fc.constantFrom('1980', '1941'),
    method: fc.constantFrom('net-level', 'fpt', 'crvm'),
  })
  fc.assert(
    fc.property(choices, ({ issueAge, kind, years, interest, timing, law, method }) => {
      const basis = { mortality: '2017 CSO', interest, timing }
      const source = study({
        lives: [{ issueAge, sex: 'female' }],
        plan: { kind, years },
        nonforfeiture: { ...basis, law },
        reserves: { ...basis, method },
      })
      expect(
        reachable(
          source,
          cellsOf(source).map(({ address }) => address),
        ).flatMap(faults),
      ).toEqual([])
    }),
    { numRuns: 30 },
  )
})

const explained = (changes, exhibit, key, year = undefined) =>
  explain(Valuation.of(study(changes)), { exhibit, key, year })

test('a printed cash value gives its formula, rounding and law', () => {
  const { steps, notes, law } = explained({}, 'policy-form', 'cashValue', 10)
  expect(steps.map(({ formula }) => formula.text)).toEqual([
    'CV(10) = max(0, 1000 A(45) − AP × ä(45))',
    'GCV(10) = roundup(CV(10), 2)',
  ])
  expect(notes.join()).toContain('rounded up to the cent')
  expect(law).toEqual(['Standard Nonforfeiture Law, section 3'])
})

test.each(['cashValue', 'paidUp', 'termYears', 'termDays'])(
  '%s leads down to the death rate and its table',
  (key) => {
    const notes = reachable(study(), [{ exhibit: 'policy-form', key, year: 10 }]).flatMap(
      (found) => found.notes,
    )
    expect(notes).toContainEqual(
      expect.stringMatching(/^The ultimate rate at age 45, from 2017 CSO .*Society of Actuaries table 3291/),
    )
  },
)

test('it says whether a cap applied', () => {
  const tenPay = { lives: [{ issueAge: 60, sex: 'male' }], plan: { kind: 'whole-life', premiumYears: 10 } }
  for (const exhibit of ['nonforfeiture', 'reserves']) {
    expect(explained(tenPay, exhibit, 'expenseAllowance').notes[0]).toMatch(/^The cap applies/)
    expect(explained({}, exhibit, 'expenseAllowance').notes[0]).toMatch(/^The cap does not apply/)
  }
})

test('a user’s text never reaches TeX', () => {
  const mortality = { name: '\\href{x}{mine}', firstAge: 35, rates: [0.1, 0.5, 1] }
  const source = study({ nonforfeiture: { mortality, interest: 0.03 }, reserves: undefined })
  const all = reachable(
    source,
    cellsOf(source).map(({ address }) => address),
  )
  expect(JSON.stringify(all.map(({ notes }) => notes))).toContain('mine')
  expect(JSON.stringify(all.map(({ symbol, steps }) => [symbol, steps]))).not.toContain('mine')
})

test.each([
  ['gain', 'total', undefined],
  ['constructor', 'name', undefined],
  ['reserves', 'constructor', 1],
  ['reserves', 'terminalReserve', 500],
  ['reserves', 'terminalReserve', 1.5],
  ['policy-form', 'cashValue', 0],
  ['policy-form', 'cashValue', undefined],
])('%s.%s in year %s is refused', (exhibit, key, year) => {
  expect(refusalOf(() => explained({}, exhibit, key, year)).message).toContain('no such figure')
})
