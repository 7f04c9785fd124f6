import { camelCase, upperFirst } from 'lodash-es'
import type { Component } from 'vue'

const PANELS = import.meta.glob<Component>('./panels/*Panel.vue', { eager: true, import: 'default' })

/** The inputs shown beside a view, found by name: `rate-book` has `RateBookPanel.vue`. */
export const panelFor = (view: string): Component | undefined =>
  PANELS[`./panels/${upperFirst(camelCase(view))}Panel.vue`]
