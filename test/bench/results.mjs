/** A result is a row of the printed table: what was measured, the figure, the target, and whether it was met. */

export const figure = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 })

export const under = (what, value, limit, unit) => ({
  what,
  measured: `${figure(value)} ${unit}`,
  target: `under ${figure(limit)} ${unit}`,
  met: value < limit,
})

/** `wanted` is how many times as fast ours must be, if there is a target. */
export const against = (what, ours, theirs, wanted) => ({
  what,
  measured: `${figure(theirs / ours)} times as fast (${figure(ours)} ms against ${figure(theirs)} ms)`,
  target: wanted && (wanted === 1 ? 'no slower' : `${wanted} times`),
  met: wanted && theirs / ours >= wanted,
})

export const best = (runs) => Math.min(...runs.map(({ milliseconds }) => milliseconds))

export const median = (values) => values.toSorted((first, second) => first - second)[values.length >> 1]

export function markdown(results) {
  const verdict = ({ target, met }) => (target ? (met ? 'yes' : '**no**') : '')
  const rows = results.map((result) => [result.what, result.measured, result.target ?? '', verdict(result)])
  return [['Job', 'Measured', 'Target', 'Met'], Array(4).fill('---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')
}
