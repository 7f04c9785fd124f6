import { section } from '../fields'

export const demonstration = section({})
