import { exhibitsOf, study } from '../../support'

/** The compliance exhibits of everyday whole life issued in 2026, with any sections replaced. */
export const complianceOf = (changes = {}) => exhibitsOf(study({ issueYear: 2026, ...changes }), 'compliance')

export const byCheck = (exhibit) => Object.fromEntries(exhibit.rows.map((row) => [row.check, row]))

export const findingOf = (check, changes = {}) => byCheck(complianceOf(changes).compliance)[check]

export const cashBasis = (changes) => ({ nonforfeiture: { ...study().nonforfeiture, ...changes } })

export const reserveBasis = (changes) => ({ reserves: { ...study().reserves, ...changes } })

export const life = (issueAge, more = {}) => ({
  lives: [{ issueAge, sex: 'male', riskClass: 'nonsmoker', ...more }],
})

/** Both bases on one table. */
export const issuedOn = (issueYear, mortality, interest, more = {}) => ({
  issueYear,
  lives: [{ issueAge: 35, sex: 'male' }],
  reserves: { mortality, interest },
  nonforfeiture: { mortality, interest, ...more },
})
