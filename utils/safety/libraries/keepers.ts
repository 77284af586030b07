// The ways in which a row keeps order.

import type { Element } from '../../list/model.ts'
import type { Source } from '../../source/source.ts'
import type { Item, Keeper } from './row.ts'

import { longhandsOf } from '../../analysis/css/longhands.ts'
import { staticKeyOf } from '../../source/names.ts'

type ItemTest = ((item: Item, source: Source) => boolean) | RegExp

function passes(test: ItemTest, item: Item, source: Source): boolean {
  return test instanceof RegExp ? test.test(item.key) : test(item, source)
}

export const all: Keeper = (_, constraints, reason) => constraints.freeze(reason)

/** The items that pass the test keep their order among themselves. */
export function among(test: ItemTest): Keeper {
  return (items, constraints, reason, source) => {
    for (const item of items)
      if (passes(test, item, source)) constraints.conflict(test, item.element, reason)
  }
}

/** All keep their order, except that those that pass the test need none between them. */
export function allExceptAmong(test: ItemTest): Keeper {
  return (items, constraints, reason, source) => {
    for (const item of items) {
      const sharedAs = passes(test, item, source) ? 'free' : undefined
      constraints.conflict(test, item.element, reason, sharedAs)
    }
  }
}

/** Each item of one kind keeps its order with each of the other. */
export function between(one: RegExp, other: RegExp): Keeper {
  return (items, constraints, reason) => {
    for (const { element, key } of items) {
      const kind = [one, other].find(each => each.test(key))
      if (kind) constraints.conflict(one, element, reason, kind.source)
    }
  }
}

/** Nothing crosses an item that passes the test. */
export function barriers(test: ItemTest): Keeper {
  return (items, constraints, reason, source) => {
    for (const item of items)
      if (passes(test, item, source)) constraints.barrier(item.element, reason)
  }
}

/** Of the items that pass `follows`, none moves above one that passes `leads`. */
export function ahead(leads: ItemTest, follows: ItemTest): Keeper {
  return (items, constraints, reason, source) => {
    let leader: Element | undefined
    for (const item of items) {
      if (!passes(follows, item, source)) continue
      if (leader) constraints.keepBefore(leader, item.element, reason)
      if (passes(leads, item, source)) leader = item.element
    }
  }
}

/** Two keys keep their order if one, with the separator, starts the other. A pattern does with all. */
export function prefixes(separator: string, pattern: RegExp): Keeper {
  return (items, constraints, reason) => {
    const prefixOf = ({ key }: Item): string => (key.endsWith(separator) ? key : key + separator)
    const byPrefix = new Map(items.map(item => [prefixOf(item), item]))
    const lengths = new Set(Array.from(byPrefix.keys(), ({ length }) => length))
    for (const item of items) {
      constraints.conflict(
        pattern,
        item.element,
        reason,
        pattern.test(item.key) ? undefined : 'plain',
      )
      const own = prefixOf(item)
      for (const length of lengths) {
        const shorter = length <= own.length && byPrefix.get(own.slice(0, length))
        if (shorter)
          constraints.conflict(
            shorter,
            item.element,
            reason,
            length < own.length ? 'longer' : undefined,
          )
      }
    }
  }
}

/** Two keys keep their order if they set a common CSS property. */
export const sameCssProperty: Keeper = (items, constraints, reason) => {
  const known = items.filter(({ key }) => longhandsOf(key))
  for (const { element, key } of known.length > 1 ? known : [])
    for (const longhand of longhandsOf(key)!)
      constraints.conflict(`sets ${longhand}`, element, reason)
}

/** The CSS properties that a block sets, if they are all in sight. */
function propertiesSetBy({ value }: Item): string[] | undefined {
  if (value?.type !== 'ObjectExpression') return undefined
  const names: string[] = []
  for (const each of value.properties) {
    if (each.type !== 'Property' || each.value.type === 'ObjectExpression') return undefined
    const key = staticKeyOf(each.key, each.computed)
    if (key === undefined) return undefined
    names.push(...(longhandsOf(key) ?? [key.replaceAll('-', '').toLowerCase()]))
  }
  return names
}

/** Two blocks that pass the test keep their order if they may set a common CSS property. */
export function overlappingBlocks(test: ItemTest): Keeper {
  return (items, constraints, reason, source) => {
    for (const item of items) {
      if (!passes(test, item, source)) continue
      const names = propertiesSetBy(item)
      constraints.conflict(test, item.element, reason, names && 'in sight')
      for (const name of names ?? [])
        constraints.conflict(`block sets ${name}`, item.element, reason)
    }
  }
}

/** The package at the end of a key such as `a@1`, `parent>a` or `parent/@scope/a@npm:1`. */
function overriddenBy(key: string): string {
  const path = key.split(/\/|(?<=\w)>(?=[@a-z])/).map(part => part.replace(/(?!^)@.*/s, ''))
  return path.slice(path.at(-2)?.startsWith('@') ? -2 : -1).join('/')
}

/** Of several overrides that fit one package, the first wins. */
export const samePackage: Keeper = (items, constraints, reason) => {
  for (const { element, key } of items) {
    // Such a key is a comment, and names no package.
    if (key.startsWith('//')) continue
    // In `a@workspace:b/c`, a slash may belong to the range, or lead to a child of `a`.
    for (const each of new Set([key, key.replace(/(?!^)@[\w+]+:.*/s, '')]))
      constraints.conflict(`overrides ${overriddenBy(each)}`, element, reason)
  }
}
