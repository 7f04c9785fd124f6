import { section } from '../fields'

export const alteration = section({})
