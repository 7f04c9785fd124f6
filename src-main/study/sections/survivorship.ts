import { section, whole } from '../fields'
import { mortalityKeys } from './basis'

export const survivorship = section({
  policies: whole(1, 1e9).optional(),
  experience: section(mortalityKeys).optional(),
})
