import type { Locator, Page } from '@playwright/test'
import { study } from '../sample-study.mjs'
import { expect, test } from './fixtures'

const STUDY = study({ opensOn: 'compliance', issueYear: 2026 })

const check = (page: Page, name: string, table = 'Compliance'): Locator =>
  page
    .getByRole('table', { name: table, exact: true })
    .getByRole('row')
    .filter({ has: page.getByRole('cell', { name, exact: true }) })

test('a change of issue year fails the basis, and its proposal mends it', async ({ app, page }) => {
  await app.openStudy(STUDY)
  await expect(check(page, 'Reserve interest')).toContainText('Pass')

  await page.getByLabel('Issue year', { exact: true }).fill('1995')
  await expect(check(page, 'Reserve table')).toContainText('Fail')
  const proposal = page.getByRole('region', { name: 'Basis for the issue year' })
  await expect(proposal).toContainText('5.75%')
  await expect(proposal).toContainText('Bulletin 02-15')

  await proposal.getByRole('button', { name: 'Use this table and these rates' }).click()
  await expect(check(page, 'Reserve table')).toContainText('1980 CSO is allowed in 1995')
  await expect(check(page, 'Extended term table')).toContainText('1980 CET')
  await expect(page.getByRole('cell', { name: 'Fail' })).toHaveCount(0)
})

test('a later year asks for its rate', async ({ app, page }) => {
  await app.openStudy({ ...STUDY, issueYear: 2027 })
  await expect(check(page, 'Reserve interest')).toContainText('Not checked')

  const rate = page.getByLabel('Maximum valuation rate')
  await rate.fill('4')
  await expect(check(page, 'Reserve interest')).toContainText('within 4.00% (as entered)')
  await expect(page.getByRole('region', { name: 'Basis for the issue year' })).toContainText('5.00%')
  await expect(rate).toBeFocused()
})

test('a pasted table is checked, and saved with its face amount', async ({ app, page }) => {
  await app.openStudy(STUDY)
  await page.getByRole('button', { name: 'Paste or load a table' }).click()
  await page.getByLabel('Pasted cells').fill('Year\tCash value\n5\t214.80\n10\t690.00')
  await page.getByRole('button', { name: 'Import' }).click()
  await page.getByLabel('Face amount of the filed table').fill('10000')

  await expect(check(page, 'Minimum cash values', 'Compliance of the filed table')).toContainText(
    'below the minimum in year 10',
  )
  await expect(page.getByRole('table', { name: 'Filed table against the study' })).toContainText('-9.80')
  const { bytes } = await app.capture(() => app.command('save-as'))
  expect(JSON.parse(bytes.toString()).compliance.filed).toEqual({
    face: 10000,
    rows: [
      { year: 5, cashValue: 214.8 },
      { year: 10, cashValue: 690 },
    ],
  })
})

test('a rate book is checked in every cell', async ({ app, page }) => {
  await app.openStudy({
    ...STUDY,
    plan: { kind: 'term', years: 30 },
    rateBook: { issueAges: [20, 60], ageStep: 10 },
  })
  const exemption = check(page, 'Exemption for term', 'Compliance across the rate book')
  await expect(exemption).toContainText('For information')
  await page.getByLabel('It guarantees no values').check()
  await expect(exemption).toContainText('Fail')
  await expect(exemption).toContainText('Male nonsmoker, age 60')
})
