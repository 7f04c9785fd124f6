import { issueAges, lastAge } from '../../engine/mortality/table'
import type { Chart, Series } from '../../exhibits/exhibit'
import { formatCell } from '../../exhibits/format'
import type { ImportedTable } from './death-rates'
import type { FiledRow } from './filed'
import type { Imported } from './read'

interface Description {
  readonly understood: readonly string[]
  readonly warnings: readonly string[]
  readonly chart: Chart
}

function tableChart({ firstAge, rates, select }: ImportedTable): Chart {
  const start = Math.min(firstAge, select?.firstAge ?? firstAge)
  const x = Array.from({ length: firstAge + rates.length - start }, (_, index) => start + index)
  // Zero has no place on a logarithmic scale.
  const series: Series[] = [{ label: 'Ultimate', values: x.map((age) => rates[age - firstAge] || null) }]
  if (select)
    series.push({
      label: 'Select, first year',
      values: x.map((age) => select.rates[age - select.firstAge]?.[0] || null),
    })
  const labels = { title: 'Death rates', xLabel: 'Attained age', yLabel: 'Death rate' }
  return { kind: 'line', ...labels, x, series, format: 'probability', logarithmic: true }
}

function describeTable(table: ImportedTable): Description {
  const { firstAge, rates, select } = table
  const named = { name: '', ...table }
  const shown = (rate: number | undefined): number => Number(rate?.toPrecision(6))
  const understood = [
    `Ultimate death rates run from ${shown(rates[0])} at age ${firstAge} to ${shown(rates.at(-1))} at age ${lastAge(named)}.`,
    select
      ? `Select rates cover issue ages ${issueAges(named, true).join(' to ')}, up to policy year ${Math.max(...select.rates.map((row) => row?.length ?? 0))}.`
      : 'There are no select rates.',
  ]
  const warnings: string[] = []
  if (rates.at(-1) !== 1)
    warnings.push(
      `The table stops at age ${lastAge(named)} without a rate of 1. Each exhibit that reaches that age says how it is closed.`,
    )
  if (rates.includes(0)) warnings.push(`The rate at age ${firstAge + rates.indexOf(0)} is zero.`)
  return { understood, warnings, chart: tableChart(table) }
}

const byYear = (title: string, x: number[], series: Series[], format: Chart['format']): Chart => ({
  kind: x.length > 1 ? 'line' : 'bar',
  title,
  xLabel: 'Policy year',
  yLabel: format === 'percent' ? 'Rate' : 'Amount',
  x,
  series,
  format,
})

function describeColumn(values: readonly number[], percent: boolean): Description {
  const format = percent ? 'percent' : 'cents'
  const inYear = (year: number): string => `${formatCell(values[year - 1], format)} in year ${year}`
  const years = values.map((_, index) => index + 1)
  return {
    understood: [
      values.length > 1
        ? `The values run from ${inYear(1)} to ${inYear(values.length)}.`
        : `The one value is ${inYear(1)}.`,
    ],
    warnings: [],
    chart: byYear('Values by year', years, [{ label: 'Value', values }], format),
  }
}

function describeFiled(rows: readonly FiledRow[]): Description {
  const years = rows.map((row) => row.year)
  const labels = {
    cashValue: 'Cash value',
    paidUp: 'Paid-up',
    pureEndowment: 'Pure endowment',
    termYears: 'Term years',
  }
  const series = (Object.keys(labels) as (keyof typeof labels)[])
    .map((key) => ({ label: labels[key], values: rows.map((row) => row[key] ?? null) }))
    .filter(({ values }) => values.some((value) => value !== null))
  return {
    understood: [`There are values for ${years.length} of the policy years ${years[0]} to ${years.at(-1)}.`],
    warnings: [],
    chart: byYear(
      'Filed values',
      years,
      series.length > 1 ? series.filter(({ label }) => label !== labels.termYears) : series,
      'cents',
    ),
  }
}

export function describe(imported: Imported, percent: boolean): Description {
  if (imported.purpose === 'mortality') return describeTable(imported.value)
  return imported.purpose === 'column'
    ? describeColumn(imported.value, percent)
    : describeFiled(imported.value)
}
