// The trees of the files that are not being linted.

import type { Source } from '../source/source.ts'
import type { FileFacts } from './model.ts'
import type { Dialect, Failure } from './parse/script.ts'

import { attempt } from '../base/attempt.ts'
import { readText } from '../base/files.ts'
import { isComponentFile } from './component-files.ts'
import { parseComponent } from './parse/component.ts'
import { parseScripts, withScopes } from './parse/script.ts'

/** The characters of all files whose trees are kept. A tree takes about 45 bytes for each. */
export const TEXT_IN_CACHE = 1_500_000

/** The one that was used last comes last. */
const cache = new Map<string, { facts: FileFacts; tree: Failure | Source }>()
let textInCache = 0

export function treeOf(file: string, facts: FileFacts): Failure | Source {
  return withScopes(bareTreeOf(file, facts))
}

/** For code that asks for no variable or scope. */
export function bareTreeOf(file: string, facts: FileFacts): Failure | Source {
  const known = cache.get(file)
  const tree = known?.facts === facts ? known.tree : parseFile(file)
  forget(file)
  cache.set(file, { facts, tree })
  textInCache += facts.size
  for (const oldest of cache.keys()) {
    if (textInCache <= TEXT_IN_CACHE) break
    forget(oldest)
  }
  return tree
}

function forget(file: string): void {
  textInCache -= cache.get(file)?.facts.size ?? 0
  cache.delete(file)
}

function dialectOf(file: string): Dialect {
  if (/\.d\.[cm]?ts$/.test(file)) return 'dts'
  return /\.[cm]?ts$/.test(file) ? 'ts' : file.endsWith('.tsx') ? 'tsx' : 'jsx'
}

function parseFile(file: string): Failure | Source {
  const text = attempt(() => readText(file))
  if (text === undefined) return 'unreadable'
  return isComponentFile(file)
    ? parseComponent(text, file)
    : parseScripts(text, [{ dialect: dialectOf(file), end: text.length, start: 0 }], file)
}
