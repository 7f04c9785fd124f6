import { section } from '../fields'

export const compliance = section({})
