// What a module needs of other modules while it loads.

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { addAll, append } from '../../base/collections.ts'
import { closest, isClass, isField, isFunction, isThis } from '../../source/ast.ts'
import { bindingsOf } from '../../source/names.ts'
import { perFile } from '../../source/source.ts'
import { walk } from '../../source/walk.ts'
import { exportsOf } from '../modules/exports.ts'
import { runningPartsOf } from '../reach.ts'
import { baseOf } from '../values/places.ts'
import { lineOf } from './findings.ts'
import {
  isOnlyForTypes,
  nameReadBy,
  readsNoValue,
  requiredPathAt,
  staticPathOf,
  topStatementsOf,
} from './statements.ts'

/** Plain data, which outlives the tree. Modules are named by their paths as written. */
export interface EarlyUses {
  /** The modules that it binds to a name while it loads, with the line of that. */
  bound: Map<string, number>
  /** The modules that its imports and re-exports load, which leaves out those for types alone. */
  loaded: Set<string>
  /** Whether it assigns `module.exports`, so that an importer who comes too early keeps the old one. */
  replacesExports: boolean
  /** The modules whose exports it may read while it loads, with the first line that does. */
  used: Map<string, number>
}

const MAY_CALL =
  /^(?:Await|Call|New|TaggedTemplate)Expression$|^(?:Decorator|ForOfStatement|SpreadElement)$/
const HAS_HIDDEN_CALLS = /\b[gs]et\s+[\w$]+\s*\(|\b(?:toString|valueOf)\s*[(:]\s*\)?\s*[:{f(]/
const MAY_CALL_UNSEEN = /^(?:(?:Binary|Member)Expression|TemplateLiteral)$/

/** These run no code, or run it only when a component is shown. */
const READS_NOTHING_YET = /^(?:ExportAllDeclaration|ExportSpecifier|Svelte(?!Script)\w+)$/

export const earlyUsesOf = perFile(source => new EarlyUseSearch(source).run())

/** It takes any function that a call can get to by names as called. */
class EarlyUseSearch {
  readonly #bound = new Map<string, number>()
  /** The code that may run as a whole, functions included. */
  readonly #called = new Set<Node>()
  /** By name, the code that declares it or stores something in it. */
  readonly #holders = new Map<string, Node[]>()
  /** By local name, the path that it comes from. */
  readonly #paths = new Map<string, string>()
  readonly #source: Source
  readonly #used = new Map<string, number>()

  constructor(source: Source) {
    this.#source = source
  }

  run(): EarlyUses {
    const source = this.#source
    const loaded = this.#readImports()
    const reads = this.#readTopLevel()
    for (const node of reads) this.#read(node)
    for (const code of this.#called) walk(code, source, (node, key) => this.#visitCalled(node, key))
    const replacesExports = exportsOf(source).whole.length > 0
    return { bound: this.#bound, loaded, replacesExports, used: this.#used }
  }

  #readImports(): Set<string> {
    const loaded = new Set<string>()
    for (const statement of topStatementsOf(this.#source)) {
      const path = staticPathOf(statement)
      if (path === undefined || isOnlyForTypes(statement, this.#source)) continue
      loaded.add(path)
      if (statement.type === 'ImportDeclaration')
        for (const { local } of statement.specifiers) this.#bind(local, path)
    }
    return loaded
  }

  /** Gives the nodes that run for certain. They are read afterwards, when all names are known. */
  #readTopLevel(): Node[] {
    const source = this.#source
    const hasHiddenCalls = HAS_HIDDEN_CALLS.test(source.text)
    const reads: Node[] = []
    walk(source.code.ast, source, (node, key) => {
      if (readsNoValue(node, key) || READS_NOTHING_YET.test(node.type)) return false
      if (this.#bindRequired(node)) return false
      for (const name of namesFilledBy(node)) append(this.#holders, name, node)
      const { parent } = node
      const isForInstance = key === 'value' && isField(parent!) && !parent.static
      if (isFunction(node) || isForInstance) return false
      // A decorated class is the only one that runs as a whole.
      if (MAY_CALL.test(node.type) || (isClass(node) && runningPartsOf(node)[0] === node))
        this.#called.add(node)
      else if (hasHiddenCalls && MAY_CALL_UNSEEN.test(node.type)) this.#called.add(node)
      else reads.push(node)
      return true
    })
    return reads
  }

  #visitCalled(node: Node, key: string): boolean {
    if (readsNoValue(node, key) || this.#bindRequired(node)) return false
    this.#read(node)
    const owner = (isThis(node) || node.type === 'Super') && closest(node, isClass)
    if (owner) this.#called.add(owner)
    const name = isThis(node) ? 'this' : nameReadBy(node)
    if (name === undefined) return true
    const holder = holderNameOf(name)
    addAll(this.#called, this.#holders.get(holder) ?? [])
    this.#holders.delete(holder)
    return true
  }

  /** `const a = require('a')` reads nothing yet, unlike `const { b } = require('a')`. */
  #bindRequired(node: Node): boolean {
    const isDeclarator = node.type === 'VariableDeclarator'
    if (!isDeclarator && node.type !== 'TSImportEqualsDeclaration') return false
    const value = isDeclarator ? node.init : node
    const path = value ? requiredPathAt(value, this.#source) : undefined
    if (path === undefined || node.id.type !== 'Identifier') return false
    // In a function, the uses of the name may have been passed already.
    if (closest(node, isFunction)) return false
    this.#bind(node.id, path)
    return true
  }

  #bind(local: Ast.Identifier, path: string): void {
    this.#paths.set(local.name, path)
    this.#keepFirstLine(this.#bound, path, local)
  }

  #read(node: Node): void {
    const isLoadOnly = node.parent?.type === 'ExpressionStatement' && node.type === 'CallExpression'
    const path = isLoadOnly
      ? undefined
      : (this.#paths.get(nameReadBy(node) ?? '') ?? requiredPathAt(node, this.#source))
    if (path !== undefined) this.#keepFirstLine(this.#used, path, node)
  }

  #keepFirstLine(lines: Map<string, number>, path: string, node: Node): void {
    lines.set(path, Math.min(lines.get(path) ?? Infinity, lineOf(node, this.#source)))
  }
}

/** `exports`, `module` and `this` may lead to one object. */
function holderNameOf(name: string): string {
  return name === 'module' || name === 'this' ? 'exports' : name
}

function namesFilledBy(node: Node): string[] {
  const isAssignment = node.type === 'AssignmentExpression'
  const target = isAssignment ? baseOf(node.left).base : (node as { id?: Node | null }).id
  if (!target) return []
  return isThis(target) ? ['exports'] : bindingsOf(target).map(({ name }) => holderNameOf(name))
}
