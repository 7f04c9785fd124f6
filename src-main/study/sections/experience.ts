import { section } from '../fields'

export const experience = section({})
