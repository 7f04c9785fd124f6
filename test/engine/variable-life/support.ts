import { Valuation } from '../../../src-main/study/valuation'
import { resolveVariableLife } from '../../../src-main/study/variable-life'

const BASIS = { mortality: '1958 CSO', interest: 0.03 }

/** The paper's example: whole life at 55, net level on the 1958 CSO table at 3%. */
export const paperStudy = (variableLife, { issueAge = 55, reserves = {}, ...changes } = {}) => ({
  format: 1,
  lives: [{ issueAge, sex: 'male' }],
  plan: { kind: 'whole-life' },
  reserves: { ...BASIS, method: 'net-level', ...reserves },
  nonforfeiture: { ...BASIS, law: '1941' },
  variableLife,
  ...changes,
})

export const resolved = (source) => resolveVariableLife(Valuation.of(source))

export const faces = (variableLife, changes = {}) =>
  resolved(paperStudy(variableLife, changes)).projected.map(({ face }) => face)

/** The paper prints no market returns, so they are worked back from a printed column of its own design's faces. */
export function returnsBehind(printed, changes = {}) {
  const { years } = resolved(paperStudy({ returns: 0 }, changes)).contract
  return printed.map((face, index) => {
    const { opening, premium } = years[index]
    const last = printed[index - 1] ?? 1000
    return (1.03 * face * (opening + premium)) / (last * opening + 1000 * premium) - 1
  })
}
