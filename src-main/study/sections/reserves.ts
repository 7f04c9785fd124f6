import { RESERVE_METHODS } from '../../engine/reserves/reserves'
import { amount, choice, section } from '../fields'
import { basisKeys } from './basis'

export const reserves = section({
  ...basisKeys,
  method: choice(RESERVE_METHODS).default('crvm'),
  maturityReserve: amount().optional(),
  minimumBasis: section(basisKeys).optional(),
})
