// Parses code with no linter, into as much of a `Source` as the analysis reads.

import type * as ScopeManager from '@typescript-eslint/scope-manager'
import type * as Oxc from 'oxc-parser'

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { attempt } from '../../base/attempt.ts'
import { bisect } from '../../base/collections.ts'
import { lazy } from '../../base/memoize.ts'
import { lazyPackage } from '../../base/packages.ts'
import { SCRIPT } from '../../source/language.ts'
import { nestsTooDeeply } from './nesting.ts'
import { oxc } from './oxc.ts'

export type Failure = 'no-parser' | 'unreadable'
export type Dialect = NonNullable<Oxc.ParserOptions['lang']>

/** A stretch of a text that is parsed on its own. */
export interface Script {
  dialect: Dialect
  end: number
  start: number
}

/** The file from which a text was made. */
export interface Original {
  offsetOf(offset: number): number
  text: string
}

/** The analysis recurses into a tree, so a deeper one could overflow the stack. */
const DEEPEST_TREE = 1000

const scopes = lazyPackage<typeof ScopeManager>('@typescript-eslint/scope-manager')

/** A failure is remembered too, as each search for the binary takes its time. */
const parser = lazy(() => ({ isLoaded: !!attempt(oxc) && !!attempt(scopes) }))

/** Makes one module of some scripts in a text. */
export function parseScripts(
  text: string,
  scripts: Script[],
  filename: string,
  original: Original = { offsetOf: offset => offset, text },
): Failure | Source {
  if (!parser().isLoaded) return 'no-parser'
  try {
    const body = scripts.flatMap(script => statementsIn(text, script))
    const ast = { body, range: [0, text.length], sourceType: 'module', type: 'Program' }
    linkParents(ast as Ast.Program, oxc().visitorKeys)
    const code = codeFor(ast as Ast.Program, text, original)
    return {
      code: code as unknown as Source['code'],
      comments: [],
      cwd: '',
      facts: [],
      filename,
      language: SCRIPT,
      text,
    }
  } catch {
    return 'unreadable'
  }
}

function statementsIn(text: string, { dialect, end, start }: Script): unknown[] {
  const code = text.slice(start, end)
  if (nestsTooDeeply(code)) throw new RangeError('The text nests too deeply')
  for (const sourceType of ['module', 'commonjs'] as const) {
    const options = {
      astType: 'ts',
      lang: dialect,
      preserveParens: false,
      range: true,
      sourceType,
    } as const
    const result = oxc().parse(' '.repeat(start) + code, options)
    // Astro allows a `return` at the top level of a module.
    if (result.errors.every(({ message }) => message.includes("'return' statement")))
      return result.program.body
  }
  throw new SyntaxError('The text does not parse')
}

/** Scopes cost as much as parsing, and are worked out only for who needs them. */
export function withScopes(tree: Failure | Source): Failure | Source {
  return typeof tree === 'string' || attempt(() => tree.code.scopeManager) ? tree : 'unreadable'
}

function codeFor(ast: Ast.Program, text: string, original: Original): object {
  const { visitorKeys } = oxc()
  const scopeManager = lazy(() =>
    scopes().analyze(ast, {
      childVisitorKeys: visitorKeys,
      jsxPragma: null,
      lib: [],
      sourceType: 'module',
    }),
  )
  return {
    ast,
    getLocFromIndex: locatorFor(original),
    getScope(node: Node): ScopeManager.Scope {
      for (let each = node; ; each = each.parent!) {
        const scope = scopeManager().acquire(each, node !== ast)
        if (scope) return scope
      }
    },
    get scopeManager() {
      return scopeManager()
    },
    text,
    visitorKeys,
  }
}

function linkParents(root: Node, visitorKeys: Record<string, string[]>): void {
  for (let depth = 0, level = [root]; level.length > 0; depth++) {
    if (depth > DEEPEST_TREE) throw new RangeError('The tree is too deep')
    const below: Node[] = []
    for (const node of level) {
      for (const key of visitorKeys[node.type]!) {
        const value = (node as unknown as Record<string, (Node | null)[] | Node | null>)[key]
        for (const child of Array.isArray(value) ? value : [value]) {
          if (!child) continue
          child.parent = node
          below.push(child)
        }
      }
    }
    level = below
  }
}

function locatorFor(original: Original): (offset: number) => Ast.Position {
  const lineStarts = lazy(() => [
    0,
    ...Array.from(original.text.matchAll(/\r\n?|\n/g), each => each.index + each[0].length),
  ])
  return given => {
    const offset = original.offsetOf(given)
    const line = bisect(lineStarts(), start => start > offset)
    return { column: offset - lineStarts()[line - 1]!, line }
  }
}
