import { resolve } from 'node:path'
import envPaths from 'env-paths'

/** Where a host keeps unsaved work, recent files and the window's size. */
export const dataFolder = (host: 'desktop' | 'browser'): string =>
  resolve(process.env.VALUEBOOK_DATA || envPaths('Valuebook', { suffix: '' }).data, host)
