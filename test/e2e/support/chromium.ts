import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium, type LaunchOptions } from '@playwright/test'

const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge']
const windowsPrograms = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe']
const macPrograms = ['Google Chrome', 'Microsoft Edge', 'Chromium']

const offline = [
  '--disable-background-networking',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
]

function candidates(): string[] {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': olderPrograms } = process.env
  const within = (folders: (string | undefined)[], names: string[]): string[] =>
    folders.flatMap((folder) => (folder ? names.map((name) => join(folder, name)) : []))
  return [
    ...within(PATH.split(delimiter), commands),
    ...within([PROGRAMFILES, olderPrograms, LOCALAPPDATA], windowsPrograms),
    ...macPrograms.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    chromium.executablePath(),
  ]
}

/** An installed Chrome, Edge or Chromium; else the Linux build that comes in a package, so nothing is downloaded. */
export async function findChromium(): Promise<LaunchOptions> {
  const installed = candidates().find((path) => existsSync(path))
  if (installed) return { executablePath: installed, args: offline }
  if (process.platform !== 'linux')
    throw new Error('The browser tests need Chrome, Edge or Chromium. Install one.')
  const { default: packaged } = await import('@sparticuz/chromium')
  return { executablePath: await packaged.executablePath(), args: offline }
}
