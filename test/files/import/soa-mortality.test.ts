import { describe, expect, test } from 'vitest'
import { asked, read, refusal, soaCsv, windows1252, xtbml } from './samples'

const ultimate = { first: 2, rows: [0.03, 0.04, 0.5, 1] }
const select = {
  first: 0,
  rows: [
    [0.01, 0.02],
    [0.011, 0.021],
    [0.012, 0.022],
  ],
}

describe.each([
  ['XTbML', xtbml],
  ['CSV', (...given) => windows1252(soaCsv(...given))],
])("the Society of Actuaries' %s", (_, file) => {
  test('select and ultimate', () => {
    expect(read(file([select, ultimate]))).toEqual({
      name: 'Sample – Male',
      firstAge: 2,
      rates: ultimate.rows,
      select: { firstAge: 0, rates: select.rows },
    })
  })

  test('a table that starts late and does not close is left as it is', () => {
    expect(read(file([{ first: 5, rows: [0.1, 0.922097] }]))).toMatchObject({
      firstAge: 5,
      rates: [0.1, 0.922097],
    })
  })

  test('blank select rates are neither zeros nor ages, and 2001 CSO gains its young ultimate rates', () => {
    const rows = [
      ['', 0.02],
      [0.02, 0.03],
      [0.02, 0.03],
      [0.02, 0.03],
      [0.4, 1],
      [1, ''],
    ]
    const table = read(file([{ first: 0, rows }, ultimate], '2001 CSO Sample'))
    expect(table).toMatchObject({ firstAge: 1, rates: [0.02, ...ultimate.rows], select: { firstAge: 1 } })
    expect(table.select.rates.at(-1)).toEqual([1])
  })

  test('select rates listed by attained age are turned to issue age', () => {
    const table = read(file([{ ...select, description: 'values of q[x-t]+t' }, ultimate]))
    expect(table.select.rates).toEqual([[0.01, 0.021], [0.011, 0.022], [0.012]])
  })

  test('ultimate rates listed beside the issue ages need an answer', () => {
    const content = file([select, { first: 0, rows: [0.03, 0.04, 0.05] }])
    expect(asked(content)).toBe('ultimate')
    expect(read(content, { ultimate: 'after-select' }).firstAge).toBe(2)
  })

  test('two tables by age are a one-year select table only if they say so', () => {
    const first = { first: 1, rows: [0.01, 0.02] }
    expect(read(file([{ ...first, description: 'Minimum Select Age: 1' }, ultimate])).select.rates).toEqual([
      [0.01],
      [0.02],
    ])
    const content = file([
      { ...first, description: 'Employee' },
      { ...ultimate, description: 'Retiree' },
    ])
    expect(asked(content)).toBe('part')
    expect(read(content, { part: 2 })).toEqual({ name: 'Retiree', firstAge: 2, rates: ultimate.rows })
  })

  test('survivors become rates, and padding after the end is dropped', () => {
    expect(read(file([{ first: 0, rows: [1000, 900, 450, 0] }])).rates).toEqual([0.1, 0.5, 1])
    expect(read(file([{ first: 0, rows: [0.1, 0.99999, 0, 0] }])).rates).toEqual([0.1, 0.99999])
  })

  test.each([
    [
      'abridged',
      [
        [
          { first: 0, rows: [0.08, 0.04] },
          { first: 5, step: 5, rows: [0.01, 0.02] },
        ],
      ],
    ],
    ['5-year age group', [[{ ...select, step: 5 }, ultimate]]],
    ['by age and year', [[{ ...select, over: 'Year' }]]],
    ['lapse', [[ultimate], 'Study', 'Termination Voluntary']],
    ['improvement scale', [[ultimate], 'Scale AA', 'Projection Scale']],
    ['holds factors', [[ultimate], 'Adjustment Factors', 'Group Life']],
    ['scaling factor', [[{ ...ultimate, scaling: 3 }]]],
    ['cut short', [[{ first: 0, last: 99, rows: [0.01, 0.02] }]]],
    ['ultimate rates after them', [[select]]],
    ['start only at 9', [[select, { ...ultimate, first: 9 }]]],
    ['age 1 is blank', [[{ first: 0, rows: [0.1, '', 1] }]]],
  ])('refused: %s', (reason, given) => {
    expect(refusal(file(...given))).toContain(reason)
  })
})

test("XML's own escapes are read once", () => {
  expect(read(xtbml([ultimate], '&lt;b&gt; &amp;amp; &#233;&#xE9;')).name).toBe('<b> &amp; éé')
})
