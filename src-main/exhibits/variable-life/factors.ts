import { UNIT } from '../../engine/policy'
import { faceAfter, yFactor } from '../../engine/variable-life/projection'
import { planAge } from '../../study/plan'
import type { Valuation } from '../../study/valuation'
import type { VariableLife } from '../../study/variable-life'
import type { Column, Exhibit } from '../exhibit'
import { perThousand, when, YEAR, yearRows } from '../parts'
import { heading, PER_INITIAL } from './describe'

const MONTHS = [0, 3, 6, 9, 12]
const YEARS_DRAWN = 10

const factor = (key: string, title: string, group?: string): Column => ({
  key,
  heading: title,
  format: 'factor',
  group,
})

/** The paper's Table 1, with its unit-value form (equations 18 to 29). */
export function factorsExhibit(valuation: Valuation, variable: VariableLife): Exhibit {
  const { projected, input } = variable
  const rows = yearRows(projected.length, planAge(valuation.study), (number) => {
    const year = projected[number - 1]
    const { tabular, before, position, unitValue } = year
    return {
      premium: tabular.deposit * (position.premiumFactor ?? 1),
      previousFace: UNIT * before.face,
      previousValue: tabular.opening,
      yFactor: yFactor(year),
      zFactor: year.z,
      face: UNIT * position.face,
      units: (UNIT * position.face) / unitValue,
      unitValue,
    }
  })
  const value = input.design === 'cash-value-ratio' ? 'cash value' : 'reserve'
  return {
    id: 'variable-life-factors',
    title: 'Y and Z factors',
    ...heading(valuation, variable),
    columns: [
      YEAR,
      perThousand('premium', 'Premium, P'),
      perThousand('previousFace', 'Last face, F'),
      perThousand('previousValue', `Last tabular ${value}, V`),
      factor('yFactor', 'Y'),
      factor('zFactor', 'Z'),
      perThousand('face', 'Face'),
      { ...factor('units', 'Units', 'In units'), format: 'premium' },
      factor('unitValue', 'Unit value', 'In units'),
    ],
    rows,
    notes: [
      'The face is F × Y × Z. Y = (V + 1,000 P ÷ F) ÷ (V + the fixed plan’s premium) allows for the premium. Z = (1 + the return) ÷ (1 + the assumed rate).',
      'The face is also the units times the unit value. Y changes the number of units, and Z changes their value.',
      ...when(
        valuation.reserves.input.timing === 'continuous',
        'P is a year’s continuous premium, discounted for interest to the start of the year. Its refund on death varies with the face.',
      ),
      ...when(input.fixedShare, 'This table is per 1,000 of the variable part alone.'),
    ],
  }
}

/** Equations 30 to 35. */
export function interimExhibit(valuation: Valuation, variable: VariableLife): Exhibit {
  const { contract, projected } = variable
  const faces = projected.map((year) => MONTHS.map((months) => faceAfter(contract, year, months / 12)))
  const drawn = faces.slice(0, YEARS_DRAWN)
  return {
    id: 'variable-life-interim',
    title: 'Face between anniversaries',
    ...heading(valuation, variable),
    columns: [
      YEAR,
      ...MONTHS.map((months) =>
        perThousand(`month${months}`, months === 0 ? 'The premium' : `${months} months`, {
          group: 'Face after',
        }),
      ),
    ],
    rows: yearRows(faces.length, planAge(valuation.study), (year) =>
      Object.fromEntries(MONTHS.map((months, index) => [`month${months}`, faces[year - 1][index]])),
    ),
    notes: [
      PER_INITIAL,
      'Y applies when the premium is paid, so the face steps on each anniversary. Each year’s return is taken to be earned evenly.',
      ...when(
        valuation.reserves.input.timing === 'curtate',
        'The reserve basis pays claims at the end of the year, so only the last column is ever paid. The others are paid on a semicontinuous or continuous basis.',
      ),
    ],
    charts: [
      {
        kind: 'line',
        title: 'Face through the early years',
        xLabel: 'Years from issue',
        yLabel: 'Per 1,000',
        x: drawn.flatMap((_, index) => MONTHS.map((months) => index + months / 12)),
        series: [{ label: 'Face', values: drawn.flat() }],
        format: 'cents',
      },
    ],
  }
}
