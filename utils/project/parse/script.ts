// Parses code with no linter, into as much of a `Source` as the analysis reads.

import type * as ScopeManager from '@typescript-eslint/scope-manager'
import type * as Oxc from 'oxc-parser'

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { bisect } from '../../base/collections.ts'
import { lazy } from '../../base/memoize.ts'
import { lazyPackage } from '../../base/packages.ts'
import { SCRIPT } from '../../source/language.ts'

export type Parsed = 'no-parser' | 'unreadable' | Source
export type Dialect = NonNullable<Oxc.ParserOptions['lang']>

const oxc = lazyPackage<typeof Oxc>('oxc-parser')
const scopes = lazyPackage<typeof ScopeManager>('@typescript-eslint/scope-manager')

/** A failure is remembered too, as looking for a binary again costs as much as the first time. */
const parser = lazy(() => {
  try {
    return { isLoaded: !!oxc() && !!scopes() }
  } catch {
    return { isLoaded: false }
  }
})

export function parseScript(text: string, filename: string, dialect: Dialect): Parsed {
  if (!parser().isLoaded) return 'no-parser'
  try {
    for (const sourceType of ['module', 'commonjs'] as const) {
      const result = oxc().parseSync(filename, text, { astType: 'ts', lang: dialect, preserveParens: false, range: true, sourceType })
      if (result.errors.length === 0) return sourceFrom(result.program as unknown as Ast.Program, text, filename)
    }
  } catch {
    // The scope analysis recurses, so a deep tree overflows the stack.
  }
  return 'unreadable'
}

function sourceFrom(ast: Ast.Program, text: string, filename: string): Source {
  const { visitorKeys } = oxc()
  linkParents(ast, visitorKeys)
  const scopeManager = scopes().analyze(ast, { childVisitorKeys: visitorKeys, jsxPragma: null, lib: [], sourceType: 'module' })
  const lineStarts = lazy(() => [0, ...Array.from(text.matchAll(/\r\n?|\n/g), each => each.index + each[0].length)])
  const code = {
    ast,
    getLocFromIndex(index: number): Ast.Position {
      const line = bisect(lineStarts(), start => start > index)
      return { column: index - lineStarts()[line - 1]!, line }
    },
    getScope(node: Node): ScopeManager.Scope {
      let scope
      for (let each = node; !(scope = scopeManager.acquire(each, each !== ast)); ) each = each.parent!
      return scope.type === 'global' && node !== ast ? scope.childScopes[0]! : scope
    },
    scopeManager,
    text,
    visitorKeys,
  }
  return { code: code as unknown as Source['code'], comments: [], cwd: '', facts: [], filename, language: SCRIPT, text }
}

function linkParents(root: Node, visitorKeys: Record<string, string[]>): void {
  const open = [root]
  for (let node; (node = open.pop()); ) {
    for (const key of visitorKeys[node.type]!) {
      const value = (node as unknown as Record<string, (Node | null)[] | Node | null>)[key]
      for (const child of Array.isArray(value) ? value : [value]) {
        if (!child) continue
        child.parent = node
        open.push(child)
      }
    }
  }
}
