import { createRequire } from 'node:module'

import { lazy } from './memoize.ts'

/** A package that is loaded on first use, so that it costs nothing to those who never need it. */
export function lazyPackage<Exports extends object>(name: string): () => Exports {
  return lazy(() => createRequire(import.meta.url)(name) as Exports)
}
