// Bundlers, proxies, test runners and the loading of modules.

import type { Row } from '../row.ts'

import { ahead, among, prefixes } from '../keepers.ts'
import { isProxyTable, overlappingContexts } from '../proxies.ts'
import { areExportConditions, isLocalStarExport, isReadByMock, loadsModule } from '../shapes.ts'
import { ALL_KEYS, FIRST_WINS } from './common.ts'

const ALIASES = {
  in: ['object'],
  keep: prefixes('/', /^\^|[$]$|[(*\\]/),
  stays: 'Two keys such as `a` and `a/b`. Nothing crosses a pattern',
  why: FIRST_WINS,
} satisfies Partial<Row>

const PROXIES = {
  in: ['object'],
  keep: overlappingContexts,
  stays:
    'Two keys, if one starts with the other. A glob counts up to its first wildcard. Nothing crosses a `^` key',
  when: items => items.some(({ key }) => /^[!*/^]/.test(key)),
  why: FIRST_WINS,
} satisfies Partial<Row>

export const TOOLS: Row[] = [
  { ...ALIASES, library: 'webpack, Vite, Rollup', path: /^alias$/, place: 'The value of `alias`' },
  {
    ...ALIASES,
    call: /^@rollup\/plugin-alias$/,
    library: 'Rollup',
    path: /^entries$/,
    place: '`entries` in the argument of `@rollup/plugin-alias`',
  },
  {
    ...PROXIES,
    library: 'Vite, webpack, Nitro',
    path: /^(?:devProxy|proxy)$/,
    place: 'The value of `proxy` or `devProxy`, with keys that start with `/`, `^`, `*` or `!`',
  },
  {
    ...ALL_KEYS,
    library: 'http-proxy-middleware',
    path: /^pathRewrite$/,
    place: 'The value of `pathRewrite`',
    why: FIRST_WINS,
  },
  {
    ...ALL_KEYS,
    library: 'http-proxy-middleware',
    path: /^router$/,
    place: 'The value of `router`, with a key that is a host or a path, or a value that is a URL',
    when: isProxyTable,
    why: FIRST_WINS,
  },
  {
    ...PROXIES,
    file: /(?:^|[/\\])proxy\.conf(?:ig)?\.[^/\\]*$/,
    library: 'Angular',
    place: 'An object in `proxy.conf.*`, with keys that start with `/`, `^`, `*` or `!`',
  },
  {
    ...ALL_KEYS,
    library: 'Jest',
    path: /^transform$/,
    place: 'The value of `transform`, with keys that are patterns',
    when: items => items.some(({ key }) => /^\^|\\\.|[$]$/.test(key)),
    why: FIRST_WINS,
  },
  {
    ...ALL_KEYS,
    library: 'Jest',
    path: /^moduleNameMapper$/,
    place: 'The value of `moduleNameMapper`',
    why: FIRST_WINS,
  },
  {
    ...ALL_KEYS,
    library: 'Node.js',
    path: /^(?:exports|imports)(?:$|\/)/,
    place:
      'An object under `exports` or `imports`, with `default`, or with two conditions such as `types`, `import` or `node`',
    when: items => items.some(({ key }) => key === 'default') || areExportConditions(items),
    why: FIRST_WINS,
  },
  {
    in: ['imports'],
    keep: ahead(isReadByMock, loadsModule),
    library: 'Vitest, Jest',
    place: 'An import that the factory of `vi.mock` or `jest.mock` reads',
    stays: 'It stays ahead of the later imports',
    why: 'a later import may run the mock factory that reads it',
  },
  {
    file: /(?:^|[/\\])internals?\.[cm]?[jt]s$/,
    in: ['exports'],
    keep: among(isLocalStarExport),
    library: 'A convention for cycles',
    place: 'The `export *` of local modules in a file named `internal` or `internals`',
    stays: 'These, among themselves',
    why: 'a file of this name sets the order in which modules are loaded',
  },
]
