import fc from 'fast-check'
import { expect, test } from 'vitest'
import { withChanges } from '../../src-main/study/variants'
import { clipboardText } from '../../src-renderer/components/table-layout'
import { numberText, parseList, parseNumber, pastedCells } from '../../src-renderer/editing/numbers'
import { editedChanges, variantStudy } from '../../src-renderer/editing/variant-changes'
import { study } from '../support'

test('numbers are read as people type them, and anything doubtful stays text', () => {
  expect(['1,000', '$250,000.50', '.5', '-0', '−2', '2.7e-6'].map((text) => parseNumber(text))).toEqual([
    1000, 250_000.5, 0.5, 0, -2, 2.7e-6,
  ])
  expect(['3.3', '3.75 %'].map((text) => parseNumber(text, true))).toEqual([0.033, 0.0375])
  for (const text of ['3,5', '0,035', '1,00', '12abc', '5%']) expect(parseNumber(text)).toBe(text)
})

test('a percentage survives the trip to the screen and back', () => {
  fc.assert(
    fc.property(fc.integer({ min: -50_000, max: 250_000 }), (millionths) => {
      expect(parseNumber(numberText(millionths / 1e6, true), true)).toBe(millionths / 1e6)
    }),
  )
})

test('a pasted column keeps its gaps, and a block is not flattened', () => {
  const pasted = (text) => parseList(pastedCells(text))
  expect(pasted('300\r\n700\r\n1,000.00\r\n')).toEqual([300, 700, 1000])
  expect(pasted('Charge per 1,000\n $ 12.50 \n $ -   \n(3)')).toEqual([12.5, 0, -3])
  expect(pasted('N/A\n700')).toEqual(['N/A', 700])
  expect(pasted('300\t700')).toEqual([300, 700])
  expect(pasted('1\t300\n2\t700')).toEqual([300, 700])
  expect(pasted('300\n\n700')).toEqual([300, '', 700])
  expect(pasted('35\t300\n36\t700')).toEqual(['35|300', '36|700'])
  expect(parseList('300, 700 1,000;')).toEqual([300, 700, 1000])
})

test('a variant keeps only what differs, and the window builds the same study as the engine', () => {
  const base = study()
  const edit = (...edits) => edits.reduce((stored, each) => editedChanges(base, stored, each), {})
  expect(edit({ 'reserves.interest': 0.03 }, { 'reserves.interest': 0.035 })).toEqual({})
  expect(edit({ 'reserves.interest': 0.03 }, { reserves: undefined })).toEqual({ reserves: null })
  const stored = edit(
    { 'reserves.interest': [{ rate: 0.04, years: 5 }, { rate: 0.03 }] },
    { 'reserves.interest[1].rate': 0.02 },
    { 'lives[0].riskClass': undefined },
  )
  expect(stored).toEqual({
    'reserves.interest': [{ rate: 0.04, years: 5 }, { rate: 0.02 }],
    'lives[0].riskClass': null,
  })
  expect(variantStudy(base, stored)).toEqual(withChanges(base, stored))
})

test('a copied table pastes as cells, with text kept as text', () => {
  const columns = [
    { key: 'name', heading: 'Name' },
    { key: 'value', heading: 'Value' },
    { key: 'unseen', heading: 'Unseen', hidden: true },
  ]
  expect(
    clipboardText({
      columns,
      rows: [
        { name: '=1+1', value: -1.25 },
        { name: 'a\tb', value: null },
      ],
    }),
  ).toBe("Name\tValue\n'=1+1\t-1.25\na b\t")
})
