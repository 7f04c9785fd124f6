import type { View } from '../view'

export const variableLifeViews: readonly View[] = []
