// The trail of a collection is all the expressions of the file that it reaches.

import type { Ast, Node } from '../../source/ast.ts'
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
  /** What the collection has become. `text` is its JSON or its query string. */
  form: 'text' | Keyed | Listed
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
}

/** The steps for one collection, and for all of a file. Past them, it stays as it is. */
export const TRAIL_STEPS = { fewest: 100, file: 5_000_000, most: 10_000 }

/** `node = { next: node }` has no end, so the trail goes only so deep into other values. */
const MOST_WRAPPINGS = 3
const MOST_LITERALS_AROUND = 12
const MOST_VISITS_TO_ONE_NODE = 4

function literalsAround(start: Node): number {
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
  /** Whether its values become keys, so that the last of two equal ones wins. */
  isKeyedByValue = false
  /** How the file shows the order, once that is found. */
  observed: 'listed' | 'text' | undefined
  readonly sites: Site[] = []
  readonly source: Source
  /** It grows while it is gone through. */
  readonly visits: { node: Node; value: Value }[] = []

  readonly #firstDepths = new Map<object, number>()
  readonly #longestPath: number
  readonly #seen = new Map<object, string[]>()

  constructor(start: Node, source: Source) {
    this.#longestPath = literalsAround(start) + MOST_WRAPPINGS
    this.budget = new Budget(shareOf(TRAIL_STEPS, source))
    this.source = source
  }

  get isOver(): boolean {
    return !!this.observed || this.budget.isSpent
  }

  /** The expression has this value, so what is done with it has to be looked at. */
  follow(node: Node, value: Value): void {
    if (this.isNew(node, value)) this.visits.push({ node, value })
  }

  /** The value of something that has the given one under a key. */
  inside(key: string, { form, path }: Value): Value {
    const outer = { form, path: [key, ...path] }
    if (form === 'object') this.sites.push({ path: outer.path })
    return outer
  }

  /** Takes a step to a node or a variable, and says whether this value has not been there yet. */
  isNew(target: object, { form, path }: Value): boolean {
    if (!this.budget.spend(1) || path.length > this.#longestPath) return false
    const key = `${form} ${path.join()}`
    const seen = this.#seen.get(target)
    if (!seen) this.#firstDepths.set(target, path.length)
    else if (seen.includes(key)) return false
    else if (seen.length >= MOST_VISITS_TO_ONE_NODE) {
      // Only a way that comes back deeper may be a linked structure. Any other has to be followed.
      if (path.length > this.#firstDepths.get(target)! || !this.spend(seen.length * PASSING_OVER))
        return false
    }
    append(this.#seen, target, key)
    return true
  }

  /** Pays before the work, so that too much of it is never begun. Says whether it may go ahead. */
  spend(steps: number): boolean {
    this.budget.spend(steps)
    return !this.isOver
  }

  observe(how: 'listed' | 'text' = 'listed'): void {
    this.observed = how
  }
}

export function itself(form: Value['form']): Value {
  return { form, path: [] }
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
  return first === ANY_KEY || /^\d+$/.test(first)
}

export function isListed(form: Value['form']): form is Listed {
  return form === 'entries' || form === 'keys' || form === 'results' || form === 'values'
}
