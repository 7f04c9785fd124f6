import type { Page } from '@playwright/test'

export interface WrittenFile {
  readonly name: string
  readonly bytes: Buffer
}

/** What the menu offers in Electron, and the keyboard in a browser. */
export type Shortcut = 'open' | 'save' | 'save-as' | 'undo' | 'redo'

/** What differs between the hosts, so that one test drives either. */
export interface Driver {
  readonly page: Page
  command(shortcut: Shortcut): Promise<void>
  /** Answers the Open dialog that `action` brings up. */
  chooseFile(path: string, action: () => Promise<unknown>): Promise<void>
  /** The file that `action` saves or exports. */
  capture(action: () => Promise<unknown>): Promise<WrittenFile>
  /** Kills the app and starts it again on the same data folder. Use the page that it answers with. */
  crashAndRestart(): Promise<Page>
  stop(): Promise<void>
}

/** The app has started once it shows something to press. */
export const waitUntilReady = (page: Page): Promise<void> => page.getByRole('button').first().waitFor()
