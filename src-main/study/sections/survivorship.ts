import { section } from '../fields'

export const survivorship = section({})
