import { section } from '../fields'

export const splitInterest = section({})
