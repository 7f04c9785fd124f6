import { describeCases } from '../support'

describeCases('single-life')
describeCases('split-interest')
describeCases('cash-value-if-greater')
