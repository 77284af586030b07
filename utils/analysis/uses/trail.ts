// The trail of a collection is all the expressions of the file that it reaches.

import type { Ast, FunctionNode, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { Budget } from '../../base/budget.ts'
import { append } from '../../base/collections.ts'
import { isFunction } from '../../source/ast.ts'
import { PASSING_OVER, shareOf } from '../budget.ts'

/** An object or enum, a Set or a Map. Looking a key up does not show their order. */
export type Keyed = 'map' | 'object' | 'set'

/** An array or iterator of the items in their order. `results` were computed from them. */
export type Listed = 'entries' | 'keys' | 'results' | 'values'

/** What an expression has to do with the collection. */
export interface Value {
  /**
   * What the collection has become. `text` is its JSON or its query string. A `holder` has it
   * somewhere inside, too deep to tell where.
   */
  form: 'holder' | 'text' | Keyed | Listed
  /** The way to it from the expression: for `{ steps: collection }`, that is `['steps']`. */
  path: readonly string[]
}

/** In a path: an item or a property whose key is not known. */
export const ANY_KEY = '[…]'
/** In a path: the result of calling. */
export const RESULT = '(…)'

/** Somewhere that a library may look for the collection: under some keys, maybe of an argument. */
export interface Site {
  call?: Ast.CallExpression | Ast.NewExpression
  /** Which argument of the call. */
  index?: number
  path: readonly string[]
  /** The file that the site is in. By default, that of the list. */
  source?: Source
}

export type Call = Ast.CallExpression | Ast.JSXOpeningElement | Ast.NewExpression

/** A place at which the value may leave the file. */
export type Exit = (
  | { call: Call; callee: Node; isHarmless?: boolean; type: 'call' }
  | { index: number; owner: FunctionNode; type: 'call-parameter' | 'store-in-parameter' }
  | { isCommonJs: boolean; node: Node | undefined; type: 'export' }
  | { object: Node; type: 'store-in-import' }
  | { owner: FunctionNode; type: 'return' }
) & { value: Value }

export type ExitOf<Type> = Exit & { type: Type }

/** Where a value goes that is not known to be harmless. */
export interface Loss {
  how: 'call' | 'published' | 'result' | 'store' | 'unused-export' | 'use'
  /** The callee, the object that it is stored in, or else the expression that has it. */
  node: Node
}

/** How one collection is followed, in all files. */
export interface Search {
  /** Whether a value that leaves sight counts. */
  isStrict: boolean
  /** How many literals the collection is written in. */
  literals: number
}

/** The steps for one collection, and for all of a file. Past them, it stays as it is. */
export const TRAIL_STEPS = { fewest: 100, file: 5_000_000, most: 10_000 }

/** A longer path is cut off. Reading past the cut keeps the order. */
const MOST_WRAPPINGS = 5
const MOST_LITERALS_AROUND = 12
const MOST_VISITS_TO_ONE_NODE = 4
/** After that many visits, a path may be only this much longer than the first. */
const MOST_GROWTH = 2

export function literalsAround(start: Node): number {
  let count = 0
  for (
    let node = start.parent;
    node && !isFunction(node) && count < MOST_LITERALS_AROUND;
    node = node.parent
  )
    if (node.type === 'ObjectExpression' || node.type === 'ArrayExpression') count++
  return count
}

export class Trail {
  readonly budget: Budget
  /** Whether its keys are put in one case, so that the last of `a` and `A` wins. */
  changesCase = false
  /** The expression that is being looked at, and in the end the one that shows the order. */
  current: Node | undefined
  /** The value of an `export` is that of the module, and the value of a call that of its arguments. */
  readonly exits: Exit[] = []
  /** Whether its keys are assigned to another object one by one, which runs the setters there. */
  isAssigned = false
  /** Whether its values become keys, so that the last of two equal ones wins. */
  isKeyedByValue = false
  /** Whether a variable of the module has it, so that a function may return it to any caller. */
  isShared = false
  readonly isStrict: boolean
  /** Under strict safety: where it left sight. */
  lost: Loss | undefined
  /** How the file shows the order, once that is found. */
  observed: 'listed' | 'text' | undefined
  readonly sites: Site[] = []
  readonly source: Source
  readonly visits: { node: Node; value: Value }[] = []

  readonly #firstDepths = new Map<object, number>()
  readonly #longestPath: number
  #nextExit = 0
  #nextVisit = 0
  readonly #seen = new Map<object, string[]>()

  constructor(source: Source, { isStrict, literals }: Search) {
    this.isStrict = isStrict
    this.#longestPath = literals + MOST_WRAPPINGS
    this.budget = new Budget(shareOf(TRAIL_STEPS, source))
    this.source = source
  }

  get isOver(): boolean {
    return !!this.observed || !!this.lost || this.budget.isSpent
  }

  /** The next expression to look at, unless the trail is over. */
  next(): undefined | { node: Node; value: Value } {
    const visit = this.isOver ? undefined : this.visits[this.#nextVisit]
    if (!visit) return undefined
    this.#nextVisit++
    this.current = visit.node
    return visit
  }

  nextExit(): Exit | undefined {
    return this.#nextExit < this.exits.length ? this.exits[this.#nextExit++] : undefined
  }

  /** The file exports the value under a name, or else as the whole module. */
  export(name: string | undefined, given: Value, isCommonJs = false): void {
    const value = this.stepTo(this.exits, name === undefined ? given : under([name], given))
    if (value) this.exits.push({ isCommonJs, node: this.current, type: 'export', value })
  }

  /** The expression has this value, so what is done with it has to be looked at. */
  follow(node: Node, given: Value): void {
    const value = this.stepTo(node, given)
    if (value) this.visits.push({ node, value })
  }

  /** The value of something that has the given one under a key. */
  inside(key: string, { form, path }: Value): Value {
    const outer = { form, path: [key, ...path] }
    if (hasSites(outer)) this.sites.push({ path: outer.path, source: this.source })
    return outer
  }

  /** Takes a step to a node or a variable. Gives the value to go on with, unless it has been there. */
  stepTo(target: object, given: Value): undefined | Value {
    const seen = this.#seen.get(target)
    if (!seen) this.#firstDepths.set(target, given.path.length)
    // A way that keeps coming back deeper is that of a linked structure, which has no end.
    const isFrequent = !!seen && seen.length >= MOST_VISITS_TO_ONE_NODE
    const isEndless = isFrequent && given.path.length > this.#firstDepths.get(target)! + MOST_GROWTH
    const value: Value =
      given.path.length > this.#longestPath
        ? { form: 'holder', path: given.path.slice(0, this.#longestPath) }
        : given
    const isPastCut = value.form === 'holder' && value.path.length === 0
    if (!this.budget.spend(isEndless || isPastCut ? Infinity : 1)) return undefined
    const key = `${value.form} ${value.path.join()}`
    if (seen?.includes(key) || (isFrequent && !this.spend(seen.length * PASSING_OVER)))
      return undefined
    append(this.#seen, target, key)
    return value
  }

  /** Pays before the work, so that too much of it is never begun. Says whether it may go ahead. */
  spend(steps: number): boolean {
    this.budget.spend(steps)
    return !this.isOver
  }

  lose(how: Loss['how'], node = this.current ?? this.source.code.ast): void {
    if (this.isStrict) this.lost ??= { how, node }
  }

  observe(how: 'listed' | 'text' = 'listed'): void {
    this.observed = how
  }
}

/** Whether a library may read the order of its keys. */
export function hasSites({ form }: Value): boolean {
  return form === 'object' || form === 'map'
}

export function itself(form: Value['form']): Value {
  return { form, path: [] }
}

/** The value of something that has the given one under some keys. */
export function under(keys: readonly string[], { form, path }: Value): Value {
  return { form, path: [...keys, ...path] }
}

/** The value under the first key of the path. */
export function inner({ form, path }: Value): Value {
  return { form, path: path.slice(1) }
}

/** Whether reading this key, or an unknown one, leads towards the collection. */
export function liesUnder(key: string | undefined, { path: [first] }: Value): boolean {
  return (
    first !== undefined &&
    first !== RESULT &&
    (key === undefined || first === key || first === ANY_KEY)
  )
}

/** Whether the collection may lie in an item of an array. */
export function liesInItem({ path: [first = ''] }: Value): boolean {
  return isItemKey(first)
}

export function isItemKey(key: string): boolean {
  return key === ANY_KEY || /^\d+$/.test(key)
}

export function isListed(form: Value['form']): form is Listed {
  return form === 'entries' || form === 'keys' || form === 'results' || form === 'values'
}
