import { describe, expect, test } from 'vitest'
import { levelReturn } from '../../../src-main/engine/variable-life/projection'
import { describeCases, exhibitsOf, expectWithin, rowAt } from '../../support'
import { faces, paperStudy, resolved, returnsBehind } from './support'

/** Every figure here is from Fraser, Miller and Sternhell, TSA 21 (1969), or its discussion. */

describeCases('variable-life')

/** Table 3: whole life at 25, issued in July 1915 and invested in Standard and Poor's 500. */
const ISSUED_1915 = [
  1179, 1075, 936, 1246, 1021, 869, 1192, 1139, 1296, 1594, 1790, 2115, 2629, 3752, 2657, 1700, 782, 1321,
  1146, 1469, 2080, 2200, 1625, 1574, 1356, 1402, 1200, 1672, 1836, 2123, 2588, 2271, 2306, 2230, 2700, 3457,
  3973, 3911, 4922, 6921, 7805, 7546, 7396, 9359, 8479, 10069, 8689, 10191, 12095, 12222, 11832, 13280, 13560,
]
const MARKET = returnsBehind(ISSUED_1915, { issueAge: 25 })

/** Table 2: the simulated column at 9%. */
const SIMULATED = returnsBehind([
  1086, 1021, 1152, 1033, 1257, 1264, 1231, 1185, 1136, 1391, 1209, 1511, 1478, 1580, 1536, 1717, 1600, 1597,
  1494, 1704, 1741, 1797, 1668, 2042, 2030, 2072, 2260, 1808, 1839, 2322, 2410, 2422, 2519, 2088, 2608, 2857,
  2492, 2889, 2993, 3054, 2533, 3068, 3755, 3488, 2973,
])

/** The paper carries each face forward rounded to the dollar, so its columns drift apart by up to 0.3%. */
function expectPrinted(found, printed) {
  for (const [year, face] of Object.entries(printed))
    expectWithin(found[year - 1], face, Math.max(1, 0.003 * Math.abs(face)), `year ${year}`)
}

describe('the paper', () => {
  test.each([
    [0, 0.9709, [971, 959, 948], { 3: 1.0177 }],
    [0.09, 1.0583, [1058, 1084, 1110], { 1: 1, 2: 0.9679, 3: 0.9679 }],
  ])('Table 1, earning %f', (returns, z, printed, yFactors) => {
    const table = exhibitsOf(paperStudy({ returns }))['variable-life-factors']
    printed.forEach((face, index) => {
      const row = table.rows[index]
      expectWithin(row.premium, 39.09, 0.005)
      expectWithin(row.previousValue, [0, 27.62, 55.28][index], 0.005)
      expectWithin(row.zFactor, z, 0.00005)
      expectWithin(row.face, face, 1)
    })
    // The paper divides by a face rounded to the dollar.
    for (const [year, y] of Object.entries(yFactors))
      expectWithin(rowAt(table, Number(year)).yFactor, y, 0.0003)
  })

  test.each([
    [55, { kind: 'whole-life' }, { 2: 1066, 14: 3484, 17: 696, 30: 1834, 45: 5834 }],
    [25, { kind: 'whole-life', premiumYears: 20 }, { 2: 1078, 14: 3811, 17: 801, 30: 2469, 53: 22300 }],
    [55, { kind: 'endowment', years: 20 }, { 2: 1071, 14: 3637, 17: 747, 20: 1412 }],
  ])('Table 3, age %i, %j', (issueAge, plan, printed) => {
    expectPrinted(faces({ returns: MARKET }, { issueAge, plan }), printed)
  })
})

describe('the discussion', () => {
  test.each([
    ['defined-difference', { 1: 1003, 6: 989, 14: 1687, 17: 959, 30: 1780, 40: 6943, 53: 23185 }],
    ['paid-up-additions', { 1: 1008, 6: 973, 14: 2330, 17: 912, 30: 1997, 40: 7073, 53: 16772 }],
    ['defined-ratio', { 1: 1179, 6: 870, 14: 3737, 17: 775, 30: 2086, 40: 6648, 53: 12409 }],
    [
      'capped-change',
      {
        1: 1060,
        2: 1086,
        3: 997,
        4: 1057,
        5: 1030,
        6: 968,
        10: 1222,
        14: 1674,
        16: 1815,
        17: 952,
        18: 1120,
        30: 1686,
        40: 6192,
        53: 19136,
      },
    ],
  ])('Nagler’s Table 1: %s', (design, printed) => {
    expectPrinted(faces({ design, returns: MARKET }, { issueAge: 35 }), printed)
  })

  test('Nagler’s Table 1: one-year term', () => {
    const found = faces({ design: 'one-year-term', returns: MARKET }, { issueAge: 35 })
    // This design multiplies an error of 0.1% in the return into about 35 of face.
    const printed = { 1: 2197, 3: -774, 7: 10765, 14: 17362, 17: -15615, 18: 21342, 40: 5391, 53: 1165 }
    for (const [year, face] of Object.entries(printed))
      expectWithin(found[year - 1], face, 35, `year ${year}`)
  })

  test('Fairbanks’s Table 2, simulated', () => {
    const printed = { 1: 1004, 5: 1061, 10: 1188, 20: 1681, 30: 2848, 43: 6604, 45: 5552 }
    expectPrinted(faces({ design: 'funded-portion', returns: SIMULATED }), printed)
  })

  test('Fairbanks’s sawtooth', () => {
    const { rows } = exhibitsOf(paperStudy({ returns: 0.09 }))['variable-life-interim']
    const found = rows.slice(0, 3).flatMap(({ month0, month12 }) => [month0, month12])
    ;[1000, 1058, 1024, 1084, 1049, 1110].forEach((face, index) => expectWithin(found[index], face, 1))
  })

  test('Fairbanks’s returns that hold a doubled face from year 11', () => {
    const returns = returnsBehind([...new Array(9).fill(1500), ...new Array(5).fill(2000)])
    const { contract, projected } = resolved(paperStudy({ returns }))
    ;[0.099, 0.093, 0.088, 0.084].forEach((rate, index) =>
      expectWithin(levelReturn(contract, projected[10 + index]), rate, 0.0005),
    )
  })

  test.each([
    ['paid-up-additions', 14],
    ['defined-ratio', 19],
  ])('Kahn’s count of falls under %s', (design, falls) => {
    const found = faces({ design, returns: SIMULATED })
    expect(found.filter((face, index) => face < (found[index - 1] ?? 1000))).toHaveLength(falls)
  })

  test.each([
    [0.09, 1165, 0.063],
    // He prints 10.3%, which is 1/Y − 1: the return above the assumed rate, not the return.
    [0.25, 1732, 1.103 * 1.03 - 1],
  ])('Walker’s return in year 6 after five years at %f', (returns, face, needed) => {
    const table = exhibitsOf(paperStudy({ returns }))['variable-life']
    expectWithin(rowAt(table, 5).face, face, 1)
    expectWithin(rowAt(table, 6).levelReturn, needed, 0.0005)
  })

  // For age 35 he prints −85%, where this gives −83.9%.
  test('Walker’s loss of over 63% that wipes out the reserve in five years', () => {
    const lowest = (returns) =>
      Math.min(
        ...resolved(paperStudy({ design: 'paid-up-additions', returns }))
          .projected.slice(0, 5)
          .map(({ reserve }) => reserve),
      )
    expect(lowest(-0.63)).toBeGreaterThan(0)
    expect(lowest(-0.64)).toBeLessThan(0)
  })

  test('Baughman’s closed form for twenty-pay life', () => {
    const found = faces(
      { design: 'level-transfer', returns: 0.09 },
      { plan: { kind: 'whole-life', premiumYears: 20 } },
    )
    const growth = 1.09 / 1.03
    const accumulated = (years) => (growth * (growth ** years - 1)) / (growth - 1)
    expectWithin(found[9], 500 + 50 * accumulated(10), 1e-8)
    expectWithin(found[29], 50 * accumulated(20) * growth ** 10, 1e-8)
  })

  test('Turner’s minimum cash values under CRVM', () => {
    const { projected } = resolved(paperStudy({ returns: 0.09 }, { reserves: { method: 'crvm' } }))
    // He multiplies by the paper's rounded faces.
    for (const [year, face, value] of [
      [2, 1058, 12.52],
      [5, 1136, 111.88],
      [10, 1286, 308.52],
      [20, 1661, 813.81],
    ])
      expectWithin((face * projected[year - 1].cashValue) / projected[year - 1].face, value, 0.02)
  })
})
