/** What is wrong with one input. `key` is its place in the study, such as `lives[0].issueAge`, or '' for none. */
export interface Problem {
  readonly key: string
  readonly message: string
}

/** Input that cannot be used. Anything else that is thrown is a fault of ours. */
export class Refusal extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(({ key, message }) => (key ? `${key}: ${message}` : message)).join('\n'))
    this.name = 'Refusal'
  }
}

/** The message is a full sentence that says what is allowed; it is shown beside the field. */
export function refuse(key: string, message: string): never {
  throw new Refusal([{ key, message }])
}
