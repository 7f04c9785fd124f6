import type { View } from '../view'

export const methodViews: readonly View[] = []
