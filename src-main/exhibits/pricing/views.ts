import type { CheckedStudy } from '../../study/schema'
import type { View } from '../view'
import { alterationExhibits } from './alteration'
import { assetShareExhibit } from './asset-share'
import { gainExhibit } from './gain'
import { grossPremiumExhibits } from './gross-premium'
import { profitTestExhibits } from './profit-test'
import { thieleExhibit } from './thiele'

const isPriced = ({ pricing }: CheckedStudy): boolean => pricing !== undefined

export const pricingViews: readonly View[] = [
  {
    id: 'gross-premium',
    title: 'Gross premium',
    group: 'Pricing',
    applies: isPriced,
    offered: () => true,
    comparable: { 'gross-premium': 'grossPremiumReserve' },
    build: grossPremiumExhibits,
  },
  {
    id: 'asset-share',
    title: 'Asset shares',
    group: 'Pricing',
    applies: (study) => study.experience !== undefined,
    offered: isPriced,
    comparable: { 'asset-share': 'assetShare' },
    build: (valuation) => [assetShareExhibit(valuation)],
  },
  {
    id: 'profit-test',
    title: 'Profit test',
    group: 'Pricing',
    applies: (study) => study.experience?.profitTest !== undefined,
    offered: isPriced,
    comparable: { 'profit-test': 'profit', 'break-even-premiums': 'breakEvenPremium' },
    build: profitTestExhibits,
  },
  {
    id: 'gain',
    title: 'Gain by source',
    group: 'Pricing',
    applies: (study) => study.experience?.gain !== undefined,
    offered: (study) => isPriced(study) && !study.variableLife,
    build: (valuation) => [gainExhibit(valuation)],
  },
  {
    id: 'thiele',
    title: 'Thiele’s equation',
    group: 'Pricing',
    applies: (study) => study.pricing?.thiele !== undefined,
    offered: isPriced,
    build: (valuation) => [thieleExhibit(valuation)],
  },
  {
    id: 'alteration',
    title: 'Alterations',
    group: 'Pricing',
    applies: (study) => study.alteration !== undefined,
    offered: (study) => !study.variableLife,
    comparable: { 'altered-plan': 'policyValue' },
    build: alterationExhibits,
  },
]
