// Loads oxc-parser by its parts. Its entry imports other modules, which `require` cannot follow
// into the archives of Yarn's Plug'n'Play. These import none.

import type { ParseResult, ParserOptions } from 'oxc-parser'

import { lazy } from '../../base/memoize.ts'
import { lazyPackage } from '../../base/packages.ts'

function part<Exports extends object>(file: string): Exports {
  return lazyPackage<Exports>(`oxc-parser/src-js/${file}`)()
}

export const oxc = lazy(() => {
  const native = part<{ parseSync(...given: [string, string, ParserOptions]): object }>(
    'bindings.js',
  )
  const { wrap } = part<{ wrap: (result: object) => ParseResult }>('wrap.js')
  return {
    parse: (text: string, options: ParserOptions) => wrap(native.parseSync('', text, options)),
    visitorKeys: part<{ default: Record<string, string[]> }>('generated/visit/keys.js').default,
  }
})
