export { stop, start, restart } from './lifecycle.js'
export { createClient } from './client.js'

import { pipeline } from 'some-package'

const defaults = {
  timeout: 30, // seconds
  // The proxy expects this one.
  protocol: 'https',
  retries: 3,
  backlog: 511,
}

export function describe(words) {
  const request = { verb: words.shift(), path: words.shift(), secure: true, agent: 'curl' }
  return `${request.verb} ${request.path} over ${defaults.protocol}`
}

export const steps = pipeline({ unpack: true, verify: true, install: true, clean: true })
