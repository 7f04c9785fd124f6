/** Makeham's law: the force of mortality at age x is a + b·c^x. */
export interface Makeham {
  readonly a: number
  readonly b: number
  readonly c: number
}

export interface SelectRates {
  /** The issue age of `rates[0]`. */
  readonly firstAge: number
  /** A row for each issue age, by policy year; ultimate rates follow it. Null where the age has no full row. */
  readonly rates: readonly (readonly number[] | null)[]
}

export interface MortalityTable {
  /** As printed in a contract, such as "2017 CSO Male Nonsmoker ANB". */
  readonly name: string
  /** Who publishes the rates, such as "Society of Actuaries table 3291". */
  readonly source?: string
  /** The attained age of `rates[0]`. */
  readonly firstAge: number
  /** Ultimate death rates by attained age. */
  readonly rates: readonly number[]
  readonly select?: SelectRates
  /** The exact force of mortality, where the table comes from a law. */
  readonly force?: (issueAge: number, duration: number, select: boolean) => number
}

export const lastAge = (table: MortalityTable): number => table.firstAge + table.rates.length - 1

/** The death rate of each policy year to the table's end, or undefined if the table lacks that issue age. */
export function ratesFromIssue(
  table: MortalityTable,
  issueAge: number,
  select: boolean,
): number[] | undefined {
  const selectRates = select ? table.select?.rates[issueAge - table.select.firstAge] : []
  if (!selectRates) return undefined
  const ultimateFrom = issueAge + selectRates.length - table.firstAge
  if (ultimateFrom < 0) return undefined
  const ultimate = table.rates.slice(ultimateFrom)
  const rates = select ? selectRates.concat(ultimate) : ultimate
  return rates.length > 0 ? rates : undefined
}

/** The first and last issue ages that the table can value. */
export function issueAges(table: MortalityTable, select: boolean): [first: number, last: number] {
  if (!select || !table.select) return [table.firstAge, lastAge(table)]
  const { firstAge, rates } = table.select
  return [firstAge + rates.findIndex(Boolean), firstAge + rates.findLastIndex(Boolean)]
}
