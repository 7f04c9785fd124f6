import { section } from '../fields'

export const pricing = section({})
