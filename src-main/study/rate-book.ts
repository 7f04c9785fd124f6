import { Refusal, refuse } from '../engine/refusal'
import { tabulate } from '../engine/vectors'
import { planAge } from './plan'
import type { CheckedStudy, Life } from './schema'
import { Valuation } from './valuation'

/** Ten times a usual filing, and room for every pair of ages from 18 to 85. */
const MOST_CELLS = 5000

type Book = NonNullable<CheckedStudy['rateBook']>
type Classes = Pick<Book, 'sexes' | 'riskClasses'>
type Lives = readonly Life[]

export interface CellName {
  readonly lives: Lives
  /** Such as "Male nonsmoker". */
  readonly group: string
  /** Such as "Age 35", or "Ages 55 and 52". */
  readonly ages: string
  /** Such as "Male nonsmoker, age 35". */
  readonly label: string
}

/** One issue age, sex and class: its valuation, whose cash values and reserves will not refuse, or why it has none. */
export type BookCell = CellName &
  (
    | { readonly valuation: Valuation; readonly unavailable?: undefined }
    | { readonly valuation?: undefined; readonly unavailable: string }
  )

const agesIn = ([first, last]: Book['issueAges'], step: number): number[] =>
  tabulate(Math.floor((last - first) / step) + 1, (index) => first + index * step)

const inClasses = (
  life: Life,
  { sexes = [life.sex], riskClasses = [life.riskClass] }: Classes = {},
): Life[] => sexes.flatMap((sex) => riskClasses.map((riskClass) => ({ ...life, sex, riskClass })))

const pairs = <Item>(firsts: readonly Item[], seconds: readonly Item[]): Item[][] =>
  firsts.flatMap((first) => seconds.map((second) => [first, second]))

function classesOfLives([first, second]: Lives, book: Book): Lives[] {
  const firsts = inClasses(first, book)
  return second ? pairs(firsts, inClasses(second, book.secondLife)) : firsts.map((life) => [life])
}

function agesOfLives([first, second]: Lives, { issueAges, ageStep, secondLife }: Book): number[][] {
  const ages = agesIn(issueAges, ageStep)
  if (secondLife?.issueAges) return pairs(ages, agesIn(secondLife.issueAges, ageStep))
  return ages.map((age) => (second ? [age, age + second.issueAge - first.issueAge] : [age]))
}

/** Refuses what belongs to one issue age, and so cannot be carried to the others. */
function checkBook({ lives, plan, jointEqualAge, nonforfeiture, reserves }: CheckedStudy, book: Book): void {
  if (!nonforfeiture && !reserves)
    refuse('rateBook', 'A rate book needs a cash value basis or a reserve basis. Add one.')
  if (book.secondLife && lives.length === 1)
    refuse('rateBook.secondLife', 'This is for two lives. Add a second life, or remove it.')
  if (jointEqualAge !== undefined) {
    refuse(
      'jointEqualAge',
      'A joint equal age belongs to one pair of ages. Remove it, or remove the rate book.',
    )
  }
  if (plan.returnOfPremium) {
    refuse(
      'plan.returnOfPremium',
      'The premiums returned belong to one issue age. Turn this off, or remove the rate book.',
    )
  }
  const scale = nonforfeiture?.scale
  if (scale?.kind === 'entered' || (scale?.kind === 'factors' && scale.unit === 'amount')) {
    refuse(
      'nonforfeiture.scale',
      'These amounts belong to one issue age. Use a scale that suits every age, such as shares of the adjusted premium, or remove the rate book.',
    )
  }
}

function bookLives(study: CheckedStudy): Lives[] {
  const book = study.rateBook ?? refuse('rateBook', 'This needs a rate book. Give its issue ages.')
  checkBook(study, book)
  const classes = classesOfLives(study.lives, book)
  const ages = agesOfLives(study.lives, book)
  const size = classes.length * ages.length
  if (size > MOST_CELLS) {
    refuse(
      'rateBook.issueAges',
      `A rate book holds at most ${MOST_CELLS.toLocaleString('en-US')} combinations of age, sex and class, and this has ` +
        `${size.toLocaleString('en-US')}. Choose fewer ages or classes, or a larger step.`,
    )
  }
  return classes.flatMap((lives) =>
    ages.map((issueAges) => lives.map((life, index) => ({ ...life, issueAge: issueAges[index] }))),
  )
}

function cellName(lives: Lives): CellName {
  const classes = lives.map(({ sex, riskClass }) => `${sex} ${riskClass.replaceAll('-', ' ')}`).join(' and ')
  const group = classes[0].toUpperCase() + classes.slice(1)
  const ages = `${lives.length === 1 ? 'Age' : 'Ages'} ${lives.map(({ issueAge }) => issueAge).join(' and ')}`
  return { lives, group, ages, label: `${group}, ${ages.toLowerCase()}` }
}

function valueCell(base: CheckedStudy, lives: Lives): BookCell {
  const name = cellName(lives)
  const study = { ...base, lives: [...lives] }
  const { toAge = Infinity, premiumToAge = Infinity } = study.plan
  if (planAge(study) >= toAge) return { ...name, unavailable: `Cover ends at age ${toAge}.` }
  if (planAge(study) >= premiumToAge) return { ...name, unavailable: `Premiums end at age ${premiumToAge}.` }
  try {
    return { ...name, valuation: new Valuation(study).calculated() }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return { ...name, unavailable: error.problems.map(({ message }) => message).join(' ') }
  }
}

export function findCell(study: CheckedStudy, matches: (lives: Lives) => boolean): BookCell | undefined {
  const lives = bookLives(study).find(matches)
  return lives && valueCell(study, lives)
}

/** The book's cells, by class and then by age. Each is calculated as it is reached, so that none need be kept. */
export function* rateBookCells(
  valuation: Valuation,
  progress?: (share: number) => void,
): Generator<BookCell> {
  const all = bookLives(valuation.study)
  // A mistake in the study itself is refused once, not listed against every age.
  const { study } = valuation.calculated()
  let anyValued = false
  for (const [index, lives] of all.entries()) {
    const cell = valueCell(study, lives)
    anyValued ||= Boolean(cell.valuation)
    if (!anyValued && index === all.length - 1) {
      refuse('rateBook.issueAges', `None of these ages can be valued. ${cell.label}: ${cell.unavailable}`)
    }
    yield cell
    progress?.((index + 1) / all.length)
  }
}
