import type { View } from '../view'

export const pricingViews: readonly View[] = []
