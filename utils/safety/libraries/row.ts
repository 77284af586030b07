import type { Site } from '../../analysis/uses/trail.ts'
import type { Element } from '../../list/model.ts'
import type { Constraints } from '../../list/order/constraints.ts'
import type { Reason } from '../../list/reasons.ts'
import type { Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

/** An element, as the rows see it. */
export interface Item {
  element: Element
  /** The key, prop, decorator or path. For a key that is not constant, the code that computes it. */
  key: string
  value?: Node | null | undefined
}

/** Adds the constraints of one row. */
export type Keeper = (
  items: Item[],
  constraints: Constraints,
  reason: Reason,
  source: Source,
) => void

export type Subject =
  | 'class'
  | 'data'
  | 'decorators'
  | 'enum'
  | 'exports'
  | 'imports'
  | 'map'
  | 'object'
  | 'pattern'
  | 'props'
  | 'type-members'
  | 'union'

/** One place where a library reads order. All the tests that a row has must hold. */
export interface Row {
  // For people

  library: string
  /** How the place is recognised, in Markdown. */
  place: string
  /** What keeps its order, in Markdown. */
  stays: string
  /** Continues "… stays: ". */
  why: string

  // Tests

  /** Which argument of `call` has the list. By default, the first. */
  argument?: 'any' | number
  /** The function that takes the object, enum or Map, by its qualified name. `f()` is what `f` returns. */
  call?: RegExp
  file?: RegExp
  in: Subject[]
  /** The keys that an object is under, joined by `/`, or the tag that has the props. */
  path?: RegExp
  when?: (items: Item[], source: Source, site: Site) => boolean

  keep: Keeper
}

export function itemByName(element: Element): Item {
  return { element, key: element.name }
}
