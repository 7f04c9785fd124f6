const MOVES: Readonly<Record<string, readonly [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
}

/** Arrow keys move among a table's focusable cells, as in a spreadsheet. */
export function moveBetweenCells(event: KeyboardEvent): void {
  const move = MOVES[event.key]
  const cell = event.target
  if (!move || !(cell instanceof HTMLTableCellElement)) return
  const focusable = (row?: Element | null): HTMLElement[] => [
    ...(row?.querySelectorAll<HTMLElement>('td[tabindex]') ?? []),
  ]
  const row = cell.parentElement
  const nextRow = move[0] === 0 ? row : move[0] > 0 ? row?.nextElementSibling : row?.previousElementSibling
  event.preventDefault()
  focusable(nextRow)[focusable(row).indexOf(cell) + move[1]]?.focus()
}
