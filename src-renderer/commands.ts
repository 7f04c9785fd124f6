import { useEventListener } from '@vueuse/core'
import type { Command } from '../src-main/api'
import { api } from './host'
import { useDocumentStore } from './stores/documents'
import { useNavigationStore } from './stores/navigation'
import { useOutputStore } from './stores/output'
import { useStudyStore } from './stores/study'

/** With Ctrl or Cmd. Most browsers keep Ctrl+N for themselves. */
const SHORTCUTS: Readonly<Record<string, Command>> = {
  n: 'new',
  o: 'open',
  s: 'save',
  'shift+s': 'save-as',
  p: 'print',
  e: 'export-xlsx',
  z: 'undo',
  y: 'redo',
  'shift+z': 'redo',
}

function shortcut({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): Command | undefined {
  if (key === 'F1') return 'manual'
  return (ctrlKey || metaKey) && !altKey
    ? SHORTCUTS[(shiftKey ? 'shift+' : '') + key.toLowerCase()]
    : undefined
}

/** In a dialog that is not editing the study, undo and redo belong to its own text. */
function step(direction: 'undo' | 'redo'): void {
  const dialog = document.activeElement?.closest('[role=dialog]')
  if (dialog && !dialog.querySelector('[data-edits-study]')) document.execCommand(direction)
  else useStudyStore()[direction]()
}

/** Carries out the native menu's commands, or their keys where there is no such menu. */
export function useCommands(hasMenu: () => boolean): void {
  const [documents, output, navigation] = [useDocumentStore(), useOutputStore(), useNavigationStore()]
  const actions: Record<Command, () => unknown> = {
    new: () => documents.create(),
    open: () => documents.open(),
    'open-pending': () => documents.open(() => api.openPending()),
    save: () => documents.save(),
    'save-as': () => documents.save(true),
    'save-and-close': async () => (await documents.save()) && api.closeWindow(),
    print: output.print,
    'export-pdf': () => output.exportView('pdf'),
    'export-xlsx': () => output.exportView('xlsx'),
    'export-csv': () => output.exportView('csv'),
    undo: () => step('undo'),
    redo: () => step('redo'),
    manual: () => (navigation.manualOpen = true),
  }
  api.onCommand((command) => void actions[command]())
  useEventListener('keydown', (event) => {
    const command = hasMenu() ? undefined : shortcut(event)
    if (!command) return
    event.preventDefault()
    void actions[command]()
  })
}
