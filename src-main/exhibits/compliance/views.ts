import type { View } from '../view'

export const complianceViews: readonly View[] = []
