import { type Component, defineAsyncComponent } from 'vue'

const found = import.meta.glob<Component>([
  './components/import/ImportDialog.vue',
  './components/explain/ExplainPanel.vue',
  './wizard/IssueYearField.vue',
  './wizard/VariableLifeStep.vue',
])
const later = (name: string): Component => {
  const load = Object.entries(found).find(([path]) => path.endsWith(`/${name}.vue`))?.[1]
  return load ? defineAsyncComponent(load) : { render: () => null }
}

export const ImportDialog = later('ImportDialog')
export const ExplainPanel = later('ExplainPanel')
export const IssueYearField = later('IssueYearField')
export const VariableLifeStep = later('VariableLifeStep')
