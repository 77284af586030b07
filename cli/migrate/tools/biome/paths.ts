// What a glob or a predefined group matches. A source is what follows `^` in a pattern.

import { BUILTIN_MODULES } from '../../../../utils/base/builtin-modules.ts'
import { ConfigError, quote, suggest } from '../../../../utils/options/config-error.ts'
import { sourceOfGlob } from '../shared/plain-glob.ts'

export interface Paths {
  /** The sources of the paths that are taken out. */
  excluded?: string[]
  /** The kinds that these paths can be of. */
  kinds: Kind[]
  source: string
}

const NAME = String.raw`(?!\.)[a-z\d._-]+`
const NODE_SUBPATH = '/(consumers|posix|promises|strict|types|web|win32)'

/** Within a group, the tool orders paths by these kinds first. Each path is of just one. */
export const KIND_SOURCES = {
  other: String.raw`(?!${NAME}([/:]|$)|@([a-z\d/-]|$)|[#$%~/]|\.\.?(/|$))`,
  url: `${NAME}://`,
  protocol: `${NAME}:(?!//)`,
  package: String.raw`(@[a-z\d-]|${NAME}(/|$))`,
  alias: '([#$%~]|@/|@$)',
  path: String.raw`(/|\.\.?(/|$))`,
}

export type Kind = keyof typeof KIND_SOURCES
export const KINDS = Object.keys(KIND_SOURCES) as Kind[]

const ofKind = (kind: Kind): Paths => ({ kinds: [kind], source: KIND_SOURCES[kind] })

const PREDEFINED: Record<string, Paths> = {
  ':ALIAS:': ofKind('alias'),
  ':BUN:': { kinds: ['protocol', 'package'], source: 'bun(:|$)' },
  ':NODE:': {
    kinds: ['protocol', 'package'],
    source: `(node:|(${[...BUILTIN_MODULES].filter(name => !name.startsWith('_')).join('|')})(${NODE_SUBPATH})?$)`,
  },
  ':PACKAGE:': ofKind('package'),
  ':PACKAGE_WITH_PROTOCOL:': ofKind('protocol'),
  ':PATH:': ofKind('path'),
  ':STYLE:': { kinds: KINDS, source: String.raw`.*\.(css|less|pcss|sass|scss|sss|styl)$` },
  ':URL:': ofKind('url'),
}

/** What the tool refuses in a glob, with the cure. Valid escapes are taken out before the test. */
const GLOB_FAULTS: [RegExp, string][] = [
  [/\\/, 'Put a backslash only before one of ! * ? { } [ ] \\.'],
  [/[?[\]]/, 'Put a backslash before each ?, [ and ].'],
  [
    /[^/]\*\*|\*\*[^/]|\*\*\/\*\*/,
    'Make each ** a whole segment, and leave out one that follows another.',
  ],
  [/^(?![^{}]*(?:\{[^{}]*\}[^{}]*)*$)/, 'Write braces in pairs, and none inside others.'],
]

/** The text before the first wildcard tells the kind, if there is enough of it. */
function kindsOfGlob(glob: string): Kind[] {
  const start = glob.split(/[*\\{]/)[0]!
  if (start === '' || start === '@') return KINDS
  return KINDS.filter(kind => new RegExp(`^${KIND_SOURCES[kind]}`).test(start))
}

/** `text` is without its `!`. */
export function pathsOf(text: string): Paths {
  if (/^:.*:$/.test(text)) {
    if (PREDEFINED[text]) return PREDEFINED[text]
    const cure =
      text === ':BLANK_LINE:'
        ? 'Make it an entry of its own, without a "!".'
        : suggest(text, Object.keys(PREDEFINED))
    throw new ConfigError('groups', `has ${quote(text)} where it names no paths. ${cure}`)
  }
  const bare = text.replace(/\\[!*?[\\\]{}]/g, '_')
  const [, cure] = GLOB_FAULTS.find(([fault]) => fault.test(bare)) ?? []
  if (cure) throw new ConfigError('groups', `has the malformed glob ${quote(text)}. ${cure}`)
  return { kinds: kindsOfGlob(text), source: sourceOfGlob(text)! }
}
