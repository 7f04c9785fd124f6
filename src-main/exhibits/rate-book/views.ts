import type { View } from '../view'

export const rateBookViews: readonly View[] = []
