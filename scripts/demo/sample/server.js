export { stop, start, restart } from './lifecycle.js'
export { createClient } from './client.js'

export const defaults = {
  timeout: 30, // seconds
  // The proxy expects this one.
  port: 8080,
  host: 'localhost',
  pools: { worker10: 1, worker2: 4, worker1: 8 },
}

export function parseRequest(words) {
  return { verb: words.shift(), path: words.shift(), secure: true, agent: 'curl' }
}

export function routes(db) {
  return db.find().sort({ weight: -1, name: 1 })
}
