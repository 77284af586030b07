// The keys by which a custom group picks its members.

import type { Element } from '../list/model.ts'
import type { Declarations, Option } from '../options/option.ts'
import type { Node } from '../source/ast.ts'

import { includesAll } from '../base/collections.ts'
import { ConfigError, suggest } from '../options/config-error.ts'
import { patternTest } from '../options/patterns.ts'
import { arrayOf, STRING } from '../options/schema.ts'
import { unexported } from '../source/ast.ts'
import { decoratorNamesOf } from '../source/names.ts'

export type Filter = (element: Element) => boolean

/** The words that a rule's group names are made of, highest priority first. */
export interface Vocabulary {
  modifiers?: readonly string[]
  selectors?: readonly string[]
}

export function selectorsOf({ entry, list }: Element): readonly string[] {
  return list.kind.selectorsOf?.(entry, list) ?? []
}

export function modifiersOf({ entry, list }: Element): readonly string[] {
  return list.kind.modifiersOf?.(entry, list) ?? []
}

const elementNamePattern = patternTest<Element>('Its name matches.', ({ name }, matches) =>
  matches(name),
)

export const elementValuePattern = patternTest<Element>(
  'The text of its value matches.',
  ({ entry, list }, matches) => matches(list.kind.valueTextOf?.(entry, list) ?? ''),
)

export const decoratorNamePattern = patternTest<Element>(
  'The name of one of its decorators matches.',
  ({ entry, list }, matches) =>
    decoratorNamesOf(unexported(entry as Node), list.source).some(matches),
)

const matchesAstSelector: Option<Filter> = {
  description: 'Its node matches this ESLint selector.',
  read:
    (selector: string) =>
    ({ entry, list }) =>
      list.file.matches(selector, entry),
  schema: STRING,
}

function assertKnown(word: string, known: readonly string[], name: string): void {
  if (!known.includes(word)) throw new ConfigError(name, `holds "${word}". ${suggest(word, known)}`)
}

function selectorFilter(known: readonly string[]): Option<Filter> {
  return {
    description: 'It has this selector.',
    read(selector: string, name) {
      assertKnown(selector, known, name)
      return element => selectorsOf(element).includes(selector)
    },
    schema: { examples: known, type: 'string' },
  }
}

function modifiersFilter(known: readonly string[]): Option<Filter> {
  return {
    description: 'It has all of these modifiers.',
    read(modifiers: string[], name) {
      for (const modifier of modifiers) assertKnown(modifier, known, name)
      return element => includesAll(modifiersOf(element), modifiers)
    },
    schema: arrayOf({ examples: known, type: 'string' }),
  }
}

export function commonFilters({ modifiers, selectors }: Vocabulary): Declarations<Filter> {
  return {
    elementNamePattern,
    matchesAstSelector,
    ...(selectors && { selector: selectorFilter(selectors) }),
    ...(modifiers && { modifiers: modifiersFilter(modifiers) }),
  }
}
