import { section } from '../fields'

export const variableLife = section({})
