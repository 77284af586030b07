// The keys of `useConfigurationIf`.

import type { List } from '../list/model.ts'
import type { Option } from '../options/option.ts'
import type { Pattern } from '../options/patterns.ts'
import type { Schema } from '../options/schema.ts'
import type { Node, Span } from '../source/ast.ts'
import type { Source } from '../source/source.ts'

import { toArray } from '../base/collections.ts'
import { matcherOf, patternsSchema, patternTest } from '../options/patterns.ts'
import { STRING, words } from '../options/schema.ts'
import { isSpread, startOf, withExport } from '../source/ast.ts'
import { triviaBefore } from '../source/trivia.ts'

export type Condition = Option<(list: List) => boolean>

export function condition<Input>(
  schema: Schema,
  description: string,
  holds: (input: Input, list: List) => boolean,
): Condition {
  return { description, read: (input: Input) => list => holds(input, list), schema }
}

/**
 * Tests the texts that `textsOf` gives for the ancestors of a list. It gives `undefined` for an
 * ancestor that is looked through. A shallow pattern stops at the first that is not.
 */
export function scopedCondition(
  description: string,
  textsOf: (ancestor: Node, source: Source, container: Node) => string[] | undefined,
): Condition {
  return {
    description,
    read(patterns: (Pattern & { scope?: string })[] | Pattern, name) {
      const tests = toArray<Pattern & { scope?: string }>(patterns).map(pattern => {
        const matches = matcherOf(pattern, name)
        return ({ container, source }: List): boolean => {
          for (let node: Node | undefined = container; node; node = node.parent) {
            const texts = textsOf(node, source, container)
            if (texts?.some(matches)) return true
            if (texts && pattern.scope !== 'deep') break
          }
          return false
        }
      })
      return list => patterns === '' || tests.some(test => test(list))
    },
    schema: patternsSchema({ scope: words('shallow', 'deep') }),
  }
}

export function commentTextsBefore(node: Node, source: Source): string[] {
  return triviaBefore(source, startOf(node)).comments.map(comment => comment.value.trim())
}

const STATEMENT_OR_MEMBER =
  /(?:(?<!Block)Statement|(?<!TypeParameter)Declaration|Definition|(?<!Parameter)Property|Signature|EnumMember|DeclareFunction|ExportAssignment)$/

/** `hasName` picks the entries that the condition looks at. */
export function allNamesMatch(hasName: (entry: Span) => boolean): Condition {
  return patternTest<List>('Every name in the list matches.', (list, matches) =>
    list.entries.every(
      entry => !entry || !hasName(entry) || matches(list.kind.nameOf(entry, list)),
    ),
  )
}

/** `hides` picks the ancestors that keep the comment from a list inside them. */
export function declarationCommentMatches(hides: (ancestor: Node) => boolean): Condition {
  return scopedCondition(
    'A comment before the statement, member or property around the list matches.',
    (node, source, container) => {
      if (node !== container && hides(node)) return []
      return STATEMENT_OR_MEMBER.test(node.type)
        ? commentTextsBefore(withExport(node), source)
        : undefined
    },
  )
}

export const commonConditions = {
  allNamesMatchPattern: allNamesMatch(entry => !isSpread(entry)),
  declarationCommentMatchesPattern: declarationCommentMatches(() => false),
  matchesAstSelector: condition<string>(
    STRING,
    'The node that holds the list matches this ESLint selector.',
    (selector, { container, file }) => selector === '' || file.matches(selector, container),
  ),
}
