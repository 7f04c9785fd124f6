import { expect, test } from 'vitest'
import { rateOfReturn } from '../../../src-main/engine/pricing/rate-of-return'

test.each([
  [[-100, 110], 0.1],
  [[0, -100, 0, 81], -0.1],
  // Its other root is −40%.
  [[-100, 170, -66], 0.1],
])('%j returns %f', (profits, rate) => {
  expect(rateOfReturn(profits)).toBeCloseTo(rate, 10)
})

test.each([
  [[5, -1], 'no-investment'],
  [[-100, -5], 'out-of-range'],
  [[-1, 100], 'out-of-range'],
  [[-100, 230, -132], 'several'],
])('%j has no single rate: %s', (profits, reason) => {
  expect(rateOfReturn(profits)).toBe(reason)
})
