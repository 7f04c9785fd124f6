import { readFile } from 'node:fs/promises'
import { getMimeType } from 'hono/utils/mime'
import { builtPath } from './built'

/** Styles may be inline because naive-ui and KaTeX write them so. Scripts may not. */
const contentSecurityPolicy = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self'",
  "img-src 'self' data: blob:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

const headers = {
  'Content-Security-Policy': contentSecurityPolicy,
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
}

/** Serves the built renderer to either host. Only the page and its flat folder of assets can be named. */
export async function servePage(pathname: string): Promise<Response> {
  const file = pathname === '/' ? 'index.html' : /^\/(assets\/[\w-][\w.-]*)$/.exec(pathname)?.[1]
  const content = file && (await readFile(builtPath('renderer', file)).catch(() => null))
  if (!content) return new Response('Not found.', { status: 404, headers })
  return new Response(content, {
    headers: { ...headers, 'Content-Type': getMimeType(file) ?? 'application/octet-stream' },
  })
}
