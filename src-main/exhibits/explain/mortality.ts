import { lastAge } from '../../engine/mortality/table'
import { inForce, type InForce } from '../../engine/mortality/two-lives'
import type { Vector } from '../../engine/vectors'
import { isLastDeath, type LifeMortality, type Mortality } from '../../study/mortality'
import type { CheckedStudy } from '../../study/schema'
import { count, percent } from '../describe/words'
import { when } from '../parts'
import type { Notation } from './explanation'
import { formula, joinedBy, type Operand, over } from './formula'
import { atEnd, because, type Glossary, inYear, type Series, type Working } from './glossary'
import { notation, sign } from './symbols'

export interface MortalityFigures {
  readonly deathRate: Series
  /** The life or lives, as a subscript, after `time` years. */
  readonly status: (time: number) => Notation
}

const later = (text: string, tex: string, time: number): Notation =>
  time === 0 ? notation(text, tex) : notation(`${text}+${time}`, `${tex}+${time}`)

const selectYears = ({ table, tableAge }: LifeMortality, select: boolean): number =>
  select ? (table.select?.rates[tableAge - table.select.firstAge]?.length ?? 0) : 0

function lifeStatus(life: LifeMortality, select: boolean, time: number): Notation {
  const { tableAge } = life
  return time < selectYears(life, select)
    ? later(`[${tableAge}]`, `[${tableAge}]`, time)
    : notation(`${tableAge + time}`)
}

function tableNotes(
  study: CheckedStudy,
  { lives, choice }: Mortality,
  index: number,
  year: number,
): string[] {
  const { table, tableAge, tableRates } = lives[index]
  if (year > tableRates.length)
    return [`${table.name} ends at age ${lastAge(table)}, so death is certain after it.`]
  const place =
    year <= selectYears(lives[index], choice.select)
      ? `select rate for issue age ${tableAge}, policy year ${year}`
      : `ultimate rate at age ${tableAge + year - 1}`
  const { ageSetback = 0 } = study.lives[index]
  return [
    `The ${place}, from ${table.name}${table.source ? ` (${table.source})` : ''}.`,
    ...when(ageSetback, `The age is set back ${count(ageSetback, 'year')}.`),
    ...when(study.jointEqualAge !== undefined, 'The table is entered at the joint equal age.'),
  ]
}

function ratedWorking(
  { rating = {} }: LifeMortality,
  multiple: number,
  standard: Operand,
  year: number,
): Working {
  const { table = 0, tableYears = Infinity, flatExtra = 0, flatExtraYears = Infinity } = rating
  const tabled = table > 0 && year <= tableYears
  const extra = flatExtra > 0 && year <= flatExtraYears
  const product = joinedBy(' × ', [
    standard,
    ...when(multiple !== 1, multiple),
    ...when(tabled, formula`(1 + 0.25 × ${table})`),
  ])
  return {
    formula: formula`min(1, ${extra ? formula`${product} + ${over(flatExtra, 1000)}` : product})`,
    notes: [
      ...when(multiple !== 1, `The basis takes ${percent(multiple)} of the table.`),
      ...when(tabled, `The life is rated table ${table}; each table adds 25%.`),
      ...when(extra, `A flat extra of ${flatExtra} per 1,000 is added.`),
    ],
  }
}

function lifeRates(glossary: Glossary, study: CheckedStudy, mortality: Mortality, index: number): Series {
  const { choice, lives, deathRates } = mortality
  const life = lives[index]
  const years = [1, deathRates.length] as const
  const status = (year: number): Notation =>
    lives.length === 1 ? lifeStatus(life, choice.select, year - 1) : later('xy'[index], 'xy'[index], year - 1)
  const standard = glossary.series('tableRate', years, (year) => ({
    label: inYear('Death rate in the table', year),
    sign: sign(notation('q°', 'q^\\circ'), status(year)),
    value: life.tableRates[year - 1] ?? 1,
    format: 'probability',
    working: because(...tableNotes(study, mortality, index, year)),
  }))
  return glossary.series('deathRate', years, (year) => {
    const value = life.rates[year - 1] ?? 1
    const asPublished = value === standard(year).value
    return {
      label: inYear('Death rate', year),
      sign: sign('q', status(year)),
      value,
      format: 'probability',
      working: asPublished
        ? standard(year).working
        : () => ratedWorking(life, choice.mortalityMultiple ?? 1, standard(year), year),
    }
  })
}

function lastDeathWorking(
  glossary: Glossary,
  { lives }: Mortality,
  first: Series,
  second: Series,
): (year: number) => Working {
  const states = inForce(lives[0].rates, lives[1].rates)
  const state = (
    key: keyof InForce,
    label: string,
    letters: string,
    step: (year: number) => Operand,
  ): Series =>
    glossary.series(key, [0, states.length - 1], (time) => ({
      label: atEnd(label, time),
      sign: sign(letters, time),
      value: states[time][key],
      format: 'probability',
      working:
        time === 0 ? because('Both lives are alive at issue.') : () => ({ formula: formula`${step(time)}` }),
    }))
  const both: Series = state(
    'bothAlive',
    'Chance that both are alive',
    'Sxy',
    (year) => formula`${both(year - 1)} × (1 − ${first(year)}) × (1 − ${second(year)})`,
  )
  const onlyFirst: Series = state(
    'firstAlive',
    'Chance that only the first is alive',
    'Sx',
    (year) => formula`(${onlyFirst(year - 1)} + ${both(year - 1)} × ${second(year)}) × (1 − ${first(year)})`,
  )
  const onlySecond: Series = state(
    'secondAlive',
    'Chance that only the second is alive',
    'Sy',
    (year) => formula`(${onlySecond(year - 1)} + ${both(year - 1)} × ${first(year)}) × (1 − ${second(year)})`,
  )
  return (year) => {
    const [xy, x, y] = [both, onlyFirst, onlySecond].map((chance) => chance(year - 1))
    if ([xy, x, y].every(({ value }) => value === 0))
      return { notes: ['Neither life can reach this year, so the rate is taken as 1.'] }
    return {
      formula: formula`(${xy} × ${first(year)} × ${second(year)} + ${x} × ${first(year)} + ${y} × ${second(year)}) / (${xy} + ${x} + ${y})`,
      notes: [
        'The chance that the second death falls in this year, given that the policy is in force (Frasier’s single scale). The lives are independent.',
      ],
    }
  }
}

const eachLife = (glossary: Glossary, study: CheckedStudy, mortality: Mortality): Series[] =>
  ['first', 'second'].map((life, index) =>
    lifeRates(glossary.within({ prefix: life, qualifier: `${life} life` }), study, mortality, index),
  )

function firstDeathFigures(
  glossary: Glossary,
  rates: Vector,
  first: Series,
  second: Series,
): MortalityFigures {
  const status = (time: number): Notation => later('xy', 'xy', time)
  const deathRate = glossary.series('deathRate', [1, rates.length], (year) => ({
    label: inYear('Rate of the first death', year),
    sign: sign('q', status(year - 1)),
    value: rates[year - 1],
    format: 'probability',
    working: () => ({
      formula: formula`1 − (1 − ${first(year)}) × (1 − ${second(year)})`,
      notes: ['The lives are independent.'],
    }),
  }))
  return { deathRate, status }
}

/** Each of two lives alone, and their joint life, whose rates are given. */
export function pairFigures(
  glossary: Glossary,
  study: CheckedStudy,
  mortality: Mortality,
  jointRates: Vector,
): MortalityFigures[] {
  const [first, second] = eachLife(glossary, study, mortality)
  return [
    { deathRate: first, status: (time) => later('x', 'x', time) },
    { deathRate: second, status: (time) => later('y', 'y', time) },
    firstDeathFigures(glossary.within({ prefix: 'joint' }), jointRates, first, second),
  ]
}

export function mortalityFigures(
  glossary: Glossary,
  study: CheckedStudy,
  mortality: Mortality,
): MortalityFigures {
  const { lives, choice, deathRates } = mortality
  if (lives.length === 1)
    return {
      deathRate: lifeRates(glossary, study, mortality, 0),
      status: (time) => lifeStatus(lives[0], choice.select, time),
    }
  const [first, second] = eachLife(glossary, study, mortality)
  if (!isLastDeath(study)) return firstDeathFigures(glossary, deathRates, first, second)
  const status = (time: number): Notation => later('xy', '\\overline{xy}', time)
  const working = lastDeathWorking(glossary, mortality, first, second)
  const deathRate = glossary.series('deathRate', [1, deathRates.length], (year) => ({
    label: inYear('Rate of the second death', year),
    sign: sign('q', status(year - 1)),
    value: deathRates[year - 1],
    format: 'probability',
    working: () => working(year),
  }))
  return { deathRate, status }
}
