import { hasDisplay, installedElectron } from './electron-binary.mjs'
import { build, commandOf, runNode } from './project.mjs'

build()
runNode(commandOf('vitest'), 'run')
runNode(commandOf('@playwright/test'), 'test')
if (!installedElectron() || !hasDisplay())
  console.log(
    'The Electron tests were skipped: they need a display, and the binary that `npm start` fetches.',
  )
