/** Scripts rely on these. */
export const exitCodes = { checkFailed: 1, badInput: 2, fault: 70, interrupted: 130 } as const

export class Interruption extends Error {
  constructor() {
    super('Cancelled. Nothing was written.')
  }
}
