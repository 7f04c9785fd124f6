/** Whole life at 35 on today's bases, with any sections replaced. */
export const study = (changes = {}) => ({
  format: 1,
  lives: [{ issueAge: 35, sex: 'male', riskClass: 'nonsmoker' }],
  plan: { kind: 'whole-life' },
  reserves: { mortality: '2017 CSO', interest: 0.035, method: 'crvm' },
  nonforfeiture: { mortality: '2017 CSO', interest: 0.0375 },
  ...changes,
})
