import { camelCase } from 'lodash-es'
import { CASH_VALUE_METHODS } from '../../engine/variable-life/cash-values'
import { project } from '../../engine/variable-life/projection'
import { planAge } from '../../study/plan'
import type { Valuation } from '../../study/valuation'
import type { VariableLife } from '../../study/variable-life'
import type { Exhibit } from '../exhibit'
import { AGE, lineChart, perThousand, YEAR, yearRows } from '../parts'
import { CASH_VALUE_METHOD_NAMES, heading, PER_INITIAL } from './describe'

/** Appendix B. */
export function methodsExhibit(valuation: Valuation, variable: VariableLife): Exhibit {
  const { contract, returns, projected } = variable
  const methods = CASH_VALUE_METHODS.map((method) => ({
    key: camelCase(method),
    name: CASH_VALUE_METHOD_NAMES[method],
    years: project({ ...contract, cash: contract.cash && { ...contract.cash, method } }, returns),
  }))
  const table = {
    columns: [
      YEAR,
      AGE,
      perThousand('face', 'Face'),
      perThousand('reserve', 'Reserve'),
      ...methods.map(({ key, name }) => perThousand(key, name, { group: 'Cash value' })),
    ],
    rows: yearRows(projected.length, planAge(valuation.study), (year) => ({
      face: projected[year - 1].face,
      reserve: projected[year - 1].reserve,
      ...Object.fromEntries(methods.map(({ key, years }) => [key, years[year - 1].cashValue])),
    })),
  }
  return {
    id: 'variable-life-cash-values',
    title: 'Three definitions of the cash value',
    ...heading(valuation, variable),
    ...table,
    notes: [
      PER_INITIAL,
      'Each is the face times the net level reserve on the cash value basis, less the expense allowance not yet recovered. That allowance moves with the face, stays as in the fixed plan (A), or moves with the unit value (B).',
    ],
    charts: [
      lineChart(
        'Cash value',
        'Per 1,000',
        table,
        methods.map(({ key }) => key),
      ),
    ],
  }
}
