import { expect } from '@playwright/test'
import ExcelJS from 'exceljs'

export const button = (scope, name) => scope.getByRole('button', { name, exact: true })
export const field = (scope, label) => scope.getByLabel(label, { exact: true })
export const goToView = (page, name) => button(page.getByRole('navigation', { name: 'Views' }), name).click()
export const goToStep = (page, name) => button(page.getByRole('navigation', { name: 'Steps' }), name).click()
export const openExample = (page, title) =>
  page.getByRole('region', { name: 'Worked examples' }).getByRole('button', { name: title }).click()

/** Waits until the results match the inputs. */
export const settled = (page) => expect(page.getByRole('main')).toHaveAttribute('aria-busy', 'false')

/** The cells of a table's nth row of figures, from 1. */
export const cells = (page, title, number) =>
  page
    .getByRole('table', { name: title, exact: true })
    .locator('tbody tr')
    .nth(number - 1)
    .getByRole('cell')

/** Each sheet's rows of values, by name. */
export async function sheetsOf(bytes) {
  const workbook = await new ExcelJS.Workbook().xlsx.load(bytes)
  return Object.fromEntries(
    workbook.worksheets.map((sheet) => [
      sheet.name,
      sheet
        .getSheetValues()
        .filter(Boolean)
        .map((row) => row.slice(1)),
    ]),
  )
}
