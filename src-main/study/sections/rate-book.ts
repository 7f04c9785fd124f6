import { section } from '../fields'

export const rateBook = section({})
