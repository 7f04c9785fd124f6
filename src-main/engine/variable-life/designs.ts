import {
  asDeposit,
  asPaidUp,
  asPolicy,
  asTerm,
  faceBalances,
  levelZ,
  type Position,
  type Prices,
  surplus,
} from './equilibrium'
import {
  cappedChange,
  equityShare,
  indefinitePeriod,
  laggedRatio,
  pivotalZ,
  stabilizationFund,
  type Step,
  survivorshipFund,
  type Terms,
  unitLinkedFace,
  variablePremium,
} from './steps'
import type { TabularYear } from './tabular'

export const DESIGN_IDS = [
  'defined-ratio',
  'cash-value-ratio',
  'variable-premium',
  'capped-change',
  'lagged-ratio',
  'stabilization-fund',
  'paid-up-additions',
  'funded-portion',
  'level-transfer',
  'equity-share',
  'defined-difference',
  'term-and-fund',
  'one-year-term',
  'unit-linked-face',
  'indefinite-period',
  'survivorship-fund',
] as const
export type DesignId = (typeof DESIGN_IDS)[number]

export interface Design {
  readonly step: Step
  /** What the surplus buys, where the face is what balances the equation. */
  readonly prices?: (year: TabularYear) => Prices
  /** The Z factor that leaves the face unchanged over the year, where there is one. */
  readonly levelZ?: (before: Position, year: TabularYear, terms: Terms) => number | undefined
  /** How cash values follow: in proportion to the face, by the value of paid-up additions, or by the excess reserve. */
  readonly cash: 'face' | 'additions' | 'excess'
  /** Whether every value is the fixed plan's times the face. */
  readonly proportional?: boolean
  /** Whether the fund decides when the policy ends. */
  readonly indefinite?: boolean
  /** Whether its side fund is paid on death, surrender and maturity. */
  readonly paysSideFund?: boolean
}

const wholeReserve = ({ initial }: TabularYear): number => initial

/** Fairbanks: the paid-up insurance that the closing reserve would buy. */
const fundedPortion = ({ closing, openingPaidUp, closingPaidUp }: TabularYear): number =>
  openingPaidUp * (closingPaidUp > 0 ? Math.max(0, closing) / closingPaidUp : 1)

/** Baughman: an equal part of the face for each premium. */
const transferredPortion = ({ paidShare, openingPaidUp }: TabularYear): number => paidShare * openingPaidUp

/** Cooper: what is left after term insurance for the amount at risk. */
const savings = ({ closing, discount }: TabularYear): number => closing * discount

/** A design is what the surplus buys and how much of the fixed plan's reserve is in the separate account. */
function buying(
  prices: (year: TabularYear) => Prices,
  invested: (year: TabularYear) => number = wholeReserve,
): Pick<Design, 'step' | 'prices' | 'levelZ'> {
  return {
    prices,
    step: (before, year, z) => faceBalances(year, surplus(before.excess, invested(year), z), prices(year)),
    levelZ: (before, year) => levelZ(year, before, invested(year), prices(year)),
  }
}

const ratio: Design = { ...buying(asPolicy), cash: 'face', proportional: true }
const assumedRate = (): number => 1

export const DESIGNS: Readonly<Record<DesignId, Design>> = {
  'defined-ratio': ratio,
  // Turner's differs only in its tabular values, which are the cash values.
  'cash-value-ratio': ratio,
  'variable-premium': { ...ratio, step: variablePremium, levelZ: assumedRate },
  'capped-change': { ...buying(asPolicy), step: cappedChange, cash: 'face' },
  'lagged-ratio': {
    step: laggedRatio,
    prices: asPolicy,
    cash: 'face',
    proportional: true,
  },
  'stabilization-fund': {
    step: stabilizationFund,
    prices: asPolicy,
    cash: 'face',
    paysSideFund: true,
  },
  'paid-up-additions': { ...buying(asPaidUp), cash: 'additions' },
  'funded-portion': { ...buying(asPaidUp, fundedPortion), cash: 'additions' },
  'level-transfer': { ...buying(asPaidUp, transferredPortion), cash: 'additions' },
  'equity-share': {
    step: equityShare,
    levelZ: (_, year, terms) => pivotalZ(year, terms),
    cash: 'additions',
  },
  'defined-difference': { ...buying(asDeposit), cash: 'excess' },
  'term-and-fund': { ...buying(asDeposit, savings), cash: 'excess' },
  'one-year-term': { ...buying(asTerm), cash: 'excess' },
  'unit-linked-face': { step: unitLinkedFace, levelZ: assumedRate, cash: 'face' },
  'indefinite-period': { step: indefinitePeriod, cash: 'face', indefinite: true },
  'survivorship-fund': { step: survivorshipFund, cash: 'face', indefinite: true },
}
