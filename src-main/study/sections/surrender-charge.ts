import { section } from '../fields'

export const surrenderCharge = section({})
