import fc from 'fast-check'

export const rate = fc.integer({ min: -2, max: 32 }).map((quarters) => quarters / 400)
const timing = fc.constantFrom('curtate', 'semicontinuous', 'continuous')
const method = fc.constantFrom('net-level', 'fpt', 'crvm')

const interest = fc.oneof(
  rate,
  fc
    .tuple(rate, fc.integer({ min: 1, max: 30 }), rate)
    .map(([first, years, last]) => [{ rate: first, years }, { rate: last }]),
)

const life = fc.record(
  {
    issueAge: fc.integer({ min: 20, max: 65 }),
    sex: fc.constantFrom('male', 'female'),
    riskClass: fc.constantFrom('composite', 'nonsmoker', 'smoker'),
    rating: fc.record({ table: fc.integer({ min: 0, max: 4 }), flatExtra: fc.constantFrom(0, 5) }),
  },
  { requiredKeys: ['issueAge', 'sex', 'riskClass'] },
)

const scale = (least, most) => fc.array(fc.integer({ min: least, max: most }), { minLength: 1, maxLength: 6 })

const plan = fc
  .record(
    {
      kind: fc.constantFrom('whole-life', 'endowment', 'term'),
      years: fc.integer({ min: 12, max: 30 }),
      premiumYears: fc.integer({ min: 1, max: 12 }),
      deathBenefit: scale(300, 2000),
      // Rising, so that CRVM's test of an excess first premium stays out of the identities.
      grossPremium: scale(10, 60).map((premiums) => premiums.toSorted((one, other) => one - other)),
    },
    { requiredKeys: ['kind', 'years'] },
  )
  .map((drawn) => ({ ...drawn, years: drawn.kind === 'whole-life' ? undefined : drawn.years }))

const basis = fc.record({
  mortality: fc.constantFrom('1980 CSO', '2001 CSO', '2017 CSO'),
  select: fc.boolean(),
  interest,
  timing,
})

/** Any plan on one or two lives, with one basis for reserves and cash values. Plain objects, as JSON gives. */
export const studies = fc
  .record({
    lives: fc.array(life, { minLength: 1, maxLength: 2 }),
    plan,
    basis,
    method,
    law: fc.constantFrom('1980', '1941'),
  })
  .filter(({ plan, basis }) => plan.premiumYears !== 1 || basis.timing !== 'continuous')
  .map(({ lives, plan, basis, method, law }) =>
    JSON.parse(
      JSON.stringify({
        format: 1,
        lives,
        plan,
        reserves: { ...basis, method },
        nonforfeiture: { ...basis, law },
      }),
    ),
  )

/**
 * One year's values by numerical integration, sharing no code with the engine: of 1 paid on death, of the
 * year's premium of 1, and of 1 paid on survival.
 */
export function yearValues(q, i, timing) {
  const integral = (f) => {
    const steps = 64
    let total = f(0) + f(1)
    for (let k = 1; k < steps; k++) total += f(k / steps) * (k % 2 ? 4 : 2)
    return total / (3 * steps)
  }
  return {
    claim: timing === 'curtate' ? q / (1 + i) : integral((s) => q * (1 + i) ** -s),
    premium: timing === 'continuous' ? integral((s) => (1 - s * q) * (1 + i) ** -s) : 1,
    survival: (1 - q) / (1 + i),
  }
}
