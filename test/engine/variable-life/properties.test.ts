import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { presentValues } from '../../../src-main/engine/present-values'
import { DESIGN_IDS } from '../../../src-main/engine/variable-life/designs'
import { FAULTS, levelReturn, project } from '../../../src-main/engine/variable-life/projection'
import { Valuation } from '../../../src-main/study/valuation'
import { expectWithin, study } from '../../support'
import { resolved } from './support'

const RUNS = { numRuns: 25 }

const plans = fc.constantFrom(
  { kind: 'whole-life' },
  { kind: 'whole-life', premiumYears: 20 },
  { kind: 'whole-life', premiumYears: 1 },
  { kind: 'endowment', years: 15 },
  { kind: 'term', years: 20 },
)
const returns = fc.array(
  fc.integer({ min: -40, max: 50 }).map((percent) => percent / 100),
  { minLength: 1, maxLength: 30 },
)
const ANY_TIMING = ['curtate', 'semicontinuous', 'continuous']

const studies = (timings = ['curtate']) =>
  fc
    .record({
      issueAge: fc.integer({ min: 35, max: 70 }),
      plan: plans,
      interest: fc.constantFrom(0, 0.03, 0.045),
      method: fc.constantFrom('net-level', 'fpt', 'crvm'),
      timing: fc.constantFrom(...timings),
    })
    .filter(({ plan, timing }) => plan.premiumYears !== 1 || timing !== 'continuous')
    .map(({ issueAge, plan, method, ...rest }) => {
      const basis = { mortality: '1980 CSO', ...rest }
      return study({
        lives: [{ issueAge, sex: 'male' }],
        plan,
        reserves: { ...basis, method },
        nonforfeiture: basis,
      })
    })

const close = (actual, wanted, what) => expectWithin(actual, wanted, 1e-8 * (1000 + Math.abs(wanted)), what)

/** The part of the initial reserve that earns the assumed rate in the general account, from the authors' review. */
function generalAccount(design, { reserves }, t) {
  const { terminal: V, basis, ordinary, statedPolicy } = reserves
  const { benefits: A, policy } = ordinary.valued
  const [q, v] = [basis.deathRates[t], basis.discounting.discount[t]]
  const initial = v * (q * policy.deathBenefits[t] + (1 - q) * V[t + 1])
  if (design === 'term-and-fund') return v * q * (1000 - V[t + 1])
  if (design === 'funded-portion') return A[t + 1] > 0 ? v * q * 1000 * (1 - V[t + 1] / A[t + 1]) : 0
  if (design === 'level-transfer') return initial - Math.min(1, (t + 1) / statedPolicy.premiumYears) * A[t]
  return design === 'equity-share' ? initial - 0.5 * V[t] : 0
}

describe.each(DESIGN_IDS)('%s', (design) => {
  test('satisfies the equation of equilibrium every year', () => {
    fc.assert(
      fc.property(studies(), returns, (source, rates) => {
        const valuation = Valuation.of(source)
        const { projected } = resolved({ ...source, variableLife: { design, returns: rates } })
        const fundOf = (year) => (design === 'cash-value-ratio' ? year?.cashValue : year?.reserve) ?? 0
        projected.forEach((year, t) => {
          const q = valuation.reserves.basis.deathRates[t]
          // What no survivor is left to claim, and Edwards's last earnings, stay with the company.
          if (q === 1 && ['unit-linked-face', 'survivorship-fund'].includes(design)) return
          if (design === 'lagged-ratio' && year.tabular.isLast) return
          const side = design === 'stabilization-fund' ? (projected[t - 1]?.sideFund ?? 0) : 0
          const general = generalAccount(design, valuation, t) + side
          const opening = fundOf(projected[t - 1]) + year.tabular.premium * year.premiumFactor
          const available = (opening - general) * (1 + year.rate) + general * (1 + source.reserves.interest)
          close(q * year.deathBenefit + (1 - q) * fundOf(year), available, `year ${t + 1}`)
        })
      }),
      RUNS,
    )
  })

  test('is the fixed plan when it earns the assumed rate', () => {
    fc.assert(
      fc.property(studies(ANY_TIMING), (source) => {
        // Without interest a paid-up fund already equals the face, so Cody's design matures at once.
        fc.pre(design !== 'indefinite-period' || source.reserves.interest > 0)
        const { reserves, nonforfeiture } = Valuation.of(source)
        const { projected } = resolved({
          ...source,
          variableLife: { design, returns: source.reserves.interest },
        })
        expect(projected).toHaveLength(reserves.statedPolicy.years)
        projected.forEach((year, t) => {
          close(year.face, 1000, 'face')
          close(year.deathBenefit, 1000, 'death benefit')
          close(year.reserve, reserves.terminal[t + 1], 'reserve')
          close(year.cashValue, nonforfeiture.values.cashValues[t + 1], 'cash value')
        })
      }),
      RUNS,
    )
  })
})

test('the return to hold the face does hold it', () => {
  const designs = fc.constantFrom(
    ...DESIGN_IDS.filter(
      (id) => resolved(study({ variableLife: { design: id, returns: 0 } })).contract.design.levelZ,
    ),
  )
  fc.assert(
    fc.property(
      studies(ANY_TIMING),
      designs,
      returns,
      fc.integer({ min: 1, max: 12 }),
      (source, design, rates, t) => {
        const {
          contract,
          projected,
          returns: all,
        } = resolved({ ...source, variableLife: { design, returns: rates } })
        const needed = levelReturn(contract, projected[t])
        fc.pre(needed !== undefined)
        close(project(contract, all.with(t, needed))[t].face, projected[t - 1].face, design)
      },
    ),
  )
})

test('equation 40: the prospective reserve is the face times the tabular reserve', () => {
  fc.assert(
    fc.property(studies(['curtate', 'semicontinuous']), returns, (source, rates) => {
      const { basis, terminal, ordinary } = Valuation.of(source).reserves
      const known = rates.slice(0, 10)
      const { projected } = resolved({
        ...source,
        variableLife: { returns: [...known, source.reserves.interest] },
      })
      const years = projected.length
      const benefits = presentValues(basis, {
        years,
        onDeath: projected.map(({ face }) => face),
        atEnd: (projected[years - 1].face * ordinary.valued.policy.maturityValue) / 1000,
      })
      const premiums = presentValues(basis, { years, whileAlive: ordinary.netPremiums })
      for (let t = known.length; t <= years; t++)
        close(benefits[t] - premiums[t], (projected[t - 1].face * terminal[t]) / 1000, `duration ${t}`)
    }),
  )
})

test.each(['defined-ratio', 'variable-premium', 'funded-portion'])(
  'the review: %s is always sound',
  (design) => {
    fc.assert(
      fc.property(studies(), returns, (source, rates) => {
        const { projected } = resolved({ ...source, variableLife: { design, returns: rates } })
        expect(projected.filter((year) => Object.values(FAULTS).some((fault) => fault(year)))).toEqual([])
      }),
      RUNS,
    )
  },
)
