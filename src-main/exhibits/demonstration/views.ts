import type { View } from '../view'

export const demonstrationViews: readonly View[] = []
