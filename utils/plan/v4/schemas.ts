import type { Schema, Schemas } from '../../options/schema.ts'

import { PATTERNS } from '../../options/patterns.ts'
import { arrayOf, BOOLEAN, either, objectOf, STRING, words } from '../../options/schema.ts'
import {
  ARRAY_RULES,
  formerSelectorsOf,
  groupKindsOf,
  IGNORE_PATTERN_RULES,
  TYPE_RULES,
} from './rules.ts'

function deprecated(schema: Schema, instead: string): Schema {
  return { ...schema, description: `Deprecated: use ${instead}.` }
}

function or(schema: Schema, ...v4Schemas: Schema[]): Schema {
  const { description, ...current } = schema
  return { ...either(current, ...v4Schemas), description }
}

const ALWAYS_OR_NEVER = deprecated(words('always', 'never'), '`1` or `0`')
const PATTERN_MAP: Schema = { additionalProperties: PATTERNS, type: 'object' }

/** A rule's schemas by option name, widened to take the v4 spellings. */
export function withV4Schemas(ruleName: string, schemas: Schemas): Schemas {
  const { customGroups, fallbackSort, groups, newlinesBetween, sortByValue } = schemas
  if (!fallbackSort) return schemas
  return {
    ...schemas,
    ...withLooseFallback({ fallbackSort }),
    ...(newlinesBetween && { newlinesBetween: or(newlinesBetween, ALWAYS_OR_NEVER) }),
    ...(groups && { groups: v4Groups(groups) }),
    ...(customGroups && { customGroups: v4CustomGroups(ruleName, customGroups) }),
    ...(sortByValue && {
      sortByValue: or(sortByValue, deprecated(BOOLEAN, "`'always'` or `'never'`")),
    }),
    ...removedOptions(ruleName),
  }
}

/** In v4, `type` was optional here. */
function withLooseFallback(properties: Schemas): Schemas {
  const fallbackSort = { ...properties['fallbackSort'] }
  delete fallbackSort.required
  return { ...properties, fallbackSort }
}

function v4Groups(groups: Schema): Schema {
  const [name, , groupObject, boundary] = groups.items!.anyOf!
  const spaced = { newlinesBetween: or(boundary!.properties!['newlinesBetween']!, ALWAYS_OR_NEVER) }
  const commentAbove = deprecated(STRING, '`{ group, commentAbove }`')
  const items = either(
    name!,
    arrayOf(STRING),
    { ...groupObject, properties: withLooseFallback(groupObject!.properties!) },
    objectOf({ ...spaced, commentAbove }, { minProperties: 1 }),
  )
  return { ...groups, items }
}

function v4Filters(ruleName: string, filters: Schemas): Schemas {
  const { modifiers, selector } = filters
  const selectors = ARRAY_RULES.includes(ruleName) ? ['spread'] : formerSelectorsOf(ruleName).words
  return {
    ...filters,
    ...(selector &&
      selectors.length > 0 && {
        selector: or(selector, deprecated(words(...selectors), '`modifiers`; a spread stays put')),
      }),
    ...(ruleName === 'sort-imports' && {
      elementValuePattern: deprecated(PATTERNS, '`elementNamePattern`'),
    }),
    ...(ruleName === 'sort-objects' && {
      modifiers: {
        ...modifiers,
        items: either(
          modifiers!.items!,
          deprecated(words('optional', 'required'), 'neither: they match nothing'),
        ),
      },
    }),
  }
}

function v4CustomGroups(ruleName: string, customGroups: Schema): Schema {
  const properties = customGroups.items!.properties!
  const choice = v4Filters(ruleName, properties['anyOf']!.items!.properties!)
  if (TYPE_RULES.includes(ruleName))
    choice['sortBy'] = deprecated(words('name', 'value'), '`sortBy` beside `anyOf`')
  const items = {
    ...customGroups.items,
    properties: {
      ...withLooseFallback(v4Filters(ruleName, properties)),
      anyOf: { ...properties['anyOf'], items: objectOf(choice) },
      newlinesInside: or(properties['newlinesInside']!, ALWAYS_OR_NEVER),
    },
  }
  const map =
    ruleName === 'sort-imports' ? objectOf({ type: PATTERN_MAP, value: PATTERN_MAP }) : PATTERN_MAP
  return or({ ...customGroups, items }, deprecated(map, '`[{ groupName, elementNamePattern }]`'))
}

function removedOptions(ruleName: string): Schemas {
  const kinds = groupKindsOf(ruleName)
  const unsortedIf = (condition: string): string =>
    `\`{ type: 'unsorted', useConfigurationIf: { ${condition} } }\``
  const condition =
    ruleName === 'sort-jsx-props' ? 'tagMatchesPattern' : 'declarationMatchesPattern'
  return {
    ...(kinds && { groupKind: deprecated(words('mixed', kinds.first, kinds.last), '`groups`') }),
    ...(IGNORE_PATTERN_RULES.includes(ruleName) && {
      ignorePattern: deprecated(PATTERNS, unsortedIf(condition)),
    }),
    ...(ruleName === 'sort-enums' && {
      forceNumericSort: deprecated(BOOLEAN, "`sortByValue: 'ifNumericEnum'`"),
    }),
    ...(ruleName === 'sort-imports' && {
      tsconfigRootDir: deprecated(STRING, '`tsconfig: { rootDir }`'),
    }),
    ...(ruleName === 'sort-objects' && {
      destructuredObjects: deprecated(
        either(BOOLEAN, objectOf({ groups: BOOLEAN })),
        unsortedIf("objectType: 'destructured'"),
      ),
      destructureOnly: deprecated(BOOLEAN, unsortedIf("objectType: 'non-destructured'")),
      objectDeclarations: deprecated(BOOLEAN, unsortedIf("objectType: 'non-destructured'")),
    }),
  }
}
