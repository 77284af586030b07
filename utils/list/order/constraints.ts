import type { Graph } from '../../base/graph.ts'
import type { Element } from '../model.ts'
import type { Reason } from '../reasons.ts'

import { flatMap, split } from '../../base/collections.ts'
import { memoize } from '../../base/memoize.ts'

/** What the order of a list may not change, and why. */
export type Constraint = (
  | { earlier: Element; later: Element; type: 'before' }
  | { element: Element; type: 'adjacent' | 'barrier' | 'pin' | 'split' }
  | { type: 'freeze' }
) & { reason: Reason }

/** One element's use of something that others in its list may use too. */
export interface ResourceUse {
  element: Element
  reason: Reason
  sharedAs: string | undefined
}

/** Collects the constraints of one list. */
export class Constraints {
  readonly all: Constraint[] = []
  /** The pairs that keep their order only if a dependency cannot overturn it. */
  readonly yielded: [earlier: number, later: number][] = []

  /** The uses of each resource that two elements conflict over. */
  #contested: Set<ResourceUse[]> | undefined
  readonly #dependencies: Set<number>[]
  #uses: Map<unknown, ResourceUse[]> | undefined

  constructor(dependencies: Graph = []) {
    this.#dependencies = dependencies.map(needed => new Set(needed))
  }

  get isEmpty(): boolean {
    return this.all.length === 0 && !this.#contested
  }

  get isFrozen(): boolean {
    return this.all.some(({ type }) => type === 'freeze')
  }

  /** Whether all that the constraints say is that some elements stay below what they depend on. */
  get onlyRepeatDependencies(): boolean {
    const uses = (user: Element, needed: Element): boolean =>
      !!this.#dependencies[user.index]?.has(needed.index)
    return (
      this.all.every(each => each.type === 'before' && uses(each.later, each.earlier)) &&
      [...(this.#contested ?? [])].every(resource => {
        const [first, users, ...more] = sharingRunsOf(resource)
        if (!users) return true
        return (
          more.length === 0 &&
          first!.length === 1 &&
          users.every(({ element }) => uses(element, first![0]!.element))
        )
      })
    )
  }

  /** The element stays, and nothing crosses it. */
  barrier(element: Element, reason: Reason): void {
    this.all.push({ element, reason, type: 'barrier' })
  }

  /**
   * The users of one resource keep their order, unless they share it under one name. So two
   * readers of a variable may trade places, but neither with a writer, who shares with nobody.
   */
  conflict(resource: unknown, element: Element, reason: Reason, sharedAs?: string): void {
    const use = { element, reason, sharedAs }
    const uses = (this.#uses ??= new Map<unknown, ResourceUse[]>()).get(resource)
    if (!uses) return void this.#uses.set(resource, [use])
    uses.push(use)
    if (!sharedAs || sharedAs !== uses[0]!.sharedAs) (this.#contested ??= new Set()).add(uses)
  }

  /** Nothing moves. */
  freeze(reason: Reason): void {
    this.all.push({ reason, type: 'freeze' })
  }

  /** The element stays directly before the next one. */
  keepAdjacent(element: Element, reason: Reason): void {
    this.all.push({ element, reason, type: 'adjacent' })
  }

  keepBefore(earlier: Element, later: Element, reason: Reason): void {
    this.all.push({ earlier, later, reason, type: 'before' })
  }

  /** No dependency moves up an element that replaces a value, which the earlier users mean. */
  keepReplacementsBelowUsers<Each extends Element>(
    elements: readonly Each[],
    replacesValue: (element: Each) => boolean,
  ): void {
    const replaces = memoize(replacesValue)
    this.#dependencies.forEach((allNeeded, user) => {
      for (const needed of allNeeded) {
        const later = elements[needed]!
        if (needed > user && replaces(later))
          this.keepBefore(elements[user]!, later, { code: 'replaced-value' })
      }
    })
  }

  /** The element keeps its index, and the others are sorted around it. */
  pin(element: Element, reason: Reason): void {
    this.all.push({ element, reason, type: 'pin' })
  }

  /** No element crosses the gap before this one. */
  splitBefore(element: Element, reason: Reason): void {
    this.all.push({ element, reason, type: 'split' })
  }

  /**
   * Whether the rule's own dependencies ask to move `later` before `earlier`. If so, the two keep
   * their order only where that move turns out to be impossible.
   */
  yieldToDependency({ index: earlier }: Element, { index: later }: Element): boolean {
    const yields = earlier < later && !!this.#dependencies[earlier]?.has(later)
    if (yields) this.yielded.push([earlier, later])
    return yields
  }

  /** The constraints for moving whole sections of the list, each of which is one element there. */
  forSections(sectionOf: (element: Element) => Element): Constraints {
    const result = new Constraints()
    for (const each of this.all) {
      const { reason, type } = each
      if (type === 'freeze') {
        result.freeze(reason)
      } else if (type === 'before') {
        const [earlier, later] = [sectionOf(each.earlier), sectionOf(each.later)]
        if (earlier !== later) result.keepBefore(earlier, later, reason)
      } else {
        const section = sectionOf(each.element)
        if (type === 'split' && section.entry === each.element.entry)
          result.splitBefore(section, reason)
        else result.barrier(section, reason)
      }
    }
    for (const uses of this.#contested ?? []) {
      for (const { element, reason, sharedAs } of uses)
        result.conflict(uses, sectionOf(element), reason, sharedAs)
    }
    return result
  }

  /** The elements that have a constraint of this type. */
  elementsWith(type: 'adjacent' | 'barrier' | 'pin' | 'split'): Element[] {
    return flatMap(this.all, each =>
      'element' in each && each.type === type ? [each.element] : [],
    )
  }

  /** The users of a contested resource, but for its first and last. They may move up in a run. */
  usersBetweenOthers(): Set<Element> {
    const between = [...(this.#contested ?? [])].flatMap(uses =>
      sharingRunsOf(uses).flat().slice(1, -1),
    )
    return new Set(between.map(({ element }) => element))
  }

  /** For each conflict, two runs of its users. All of the first stay before all of the second. */
  *conflictingRuns(): Generator<[ResourceUse[], ResourceUse[]]> {
    for (const uses of this.#contested ?? []) {
      const runs = sharingRunsOf(uses)
      for (let index = 1; index < runs.length; index++) yield [runs[index - 1]!, runs[index]!]
    }
  }

  /**
   * The elements that have to precede each one. An extra node stands for a run of several, so
   * that the number of edges stays linear when everything conflicts.
   */
  toGraph(elements: readonly Element[]): Graph {
    const graph: Graph = elements.map(() => [])
    for (const each of this.all)
      if (each.type === 'before') graph[each.later.index]!.push(each.earlier.index)
    for (const [earlier, later] of this.conflictingRuns()) {
      const indexes = earlier.map(({ element }) => element.index)
      const node = indexes.length === 1 ? indexes[0]! : graph.push(indexes) - 1
      for (const { element } of later) graph[element.index]!.push(node)
    }
    return graph
  }
}

/**
 * The users of a resource in written order, cut into runs that share it. An element that uses it
 * in two ways, say by reading and writing, shares with nobody.
 */
function sharingRunsOf(uses: ResourceUse[]): ResourceUse[][] {
  const byElement = new Map<Element, ResourceUse>()
  for (const use of uses) {
    const other = byElement.get(use.element)
    if (!other) byElement.set(use.element, use)
    else if (other.sharedAs !== use.sharedAs)
      byElement.set(use.element, { ...other, sharedAs: undefined })
  }
  return split(
    [...byElement.values()].sort((left, right) => left.element.index - right.element.index),
    (left, right) => !left.sharedAs || left.sharedAs !== right.sharedAs,
  )
}
