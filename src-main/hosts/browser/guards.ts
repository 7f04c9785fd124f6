import { timingSafeEqual } from 'node:crypto'
import type { MiddlewareHandler } from 'hono'
import { bodyLimit } from 'hono/body-limit'

const largestRequestMegabytes = 16

/** Another site can reach a local port by pointing its own name at 127.0.0.1, or by posting to it. */
export const ownPagesOnly =
  (origin: () => string): MiddlewareHandler =>
  async ({ req, text }, next) => {
    const ownHost = `http://${req.header('host')}` === origin()
    const ownOrigin = (req.header('origin') ?? origin()) === origin()
    return ownHost && ownOrigin ? next() : text('Valuebook answers only its own pages.', 403)
  }

/** Keeps out other users of the same computer. The page takes the token in its address, and calls in a header. */
export const needsToken =
  (token: string): MiddlewareHandler =>
  async ({ req, text }, next) => {
    const given = Buffer.from((req.method === 'GET' ? req.query('token') : req.header('x-token')) ?? '')
    const right = given.length === token.length && timingSafeEqual(given, Buffer.from(token))
    return right
      ? next()
      : text('Open the whole address that Valuebook printed when it started. It changes each time.', 401)
  }

export const limitSize = bodyLimit({
  maxSize: largestRequestMegabytes * 2 ** 20,
  onError: ({ text }) => text('That file or study is larger than Valuebook reads.', 413),
})
