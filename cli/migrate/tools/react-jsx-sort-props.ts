// react/jsx-sort-props, of eslint-plugin-react.

import type { Conversion, Converted, RuleOptions, Tool } from '../tool.ts'

import { ConfigError, reasonOf } from '../../../utils/options/config-error.ts'
import { arrayOf, BOOLEAN, either, objectOf, STRING, words } from '../../../utils/options/schema.ts'
import { escapeRegExp } from './shared/escape.ts'

interface Options {
  callbacksLast?: boolean
  ignoreCase?: boolean
  locale?: string
  multiline?: 'first' | 'ignore' | 'last'
  noSortAlphabetically?: boolean
  reservedFirst?: boolean | string[]
  shorthandFirst?: boolean
  shorthandLast?: boolean
  sortFirst?: string[]
}

const RESERVED = ['children', 'dangerouslySetInnerHTML', 'key', 'ref']

function reservedIn({ reservedFirst }: Options): string[] | undefined {
  return reservedFirst === true ? RESERVED : reservedFirst || undefined
}

function convert([options = {}]: [Options?], { note }: Conversion): Converted {
  note('Props whose values have side effects on each other keep their order.')
  if (reservedIn(options)?.includes('dangerouslySetInnerHTML'))
    note('dangerouslySetInnerHTML goes first on components too, not only on DOM elements.')
  if (options.shorthandFirst && options.shorthandLast)
    note('shorthandFirst and shorthandLast contradict each other. Shorthand props go first.')
  if (options.ignoreCase && (options.locale ?? 'auto') === 'auto' && !options.noSortAlphabetically)
    note('Names are compared in en-US, not in the locale of the machine. `locales` changes that.')
  return { 'sort-jsx-props': [{ ...comparisonOf(options), ...groupsOf(options) }] }
}

function comparisonOf({
  ignoreCase = false,
  locale = 'auto',
  noSortAlphabetically,
}: Options): RuleOptions {
  if (noSortAlphabetically) return { type: 'unsorted' }
  if (locale === 'auto') return { ignoreCase, type: ignoreCase ? 'alphabetical' : 'code-unit' }
  try {
    Intl.getCanonicalLocales(locale)
  } catch (error) {
    throw new ConfigError('options.locale', `must be "auto" or a language tag. ${reasonOf(error)}`)
  }
  return { ignoreCase, locales: locale }
}

/** The modifiers that divide props of one kind, in their order. `''` stands for the rest. */
function shapesOf({ multiline, shorthandFirst, shorthandLast }: Options): string[] {
  const valued = { first: ['multiline', ''], ignore: [''], last: ['', 'multiline'] }[
    multiline ?? 'ignore'
  ]
  if (shorthandFirst) return ['shorthand', ...valued]
  return shorthandLast ? [...valued, 'shorthand'] : valued
}

function groupsOf(options: Options): RuleOptions {
  const { callbacksLast, ignoreCase, sortFirst = [] } = options
  const shapes = shapesOf(options)
  const customGroups: RuleOptions[] = []

  /** Adds a custom group for each shape of the props that fit, and gives their names. */
  function addKind(name: string, elementNamePattern: unknown, divisions: string[]): string[] {
    const nameOf = (shape: string): string => (shape ? `${shape}-${name}` : name)
    // The first custom group that matches wins, so the one without a modifier is the last.
    for (const shape of divisions.filter(Boolean))
      customGroups.push({ elementNamePattern, groupName: nameOf(shape), modifiers: [shape] })
    customGroups.push({ elementNamePattern, groupName: name })
    return divisions.map(nameOf)
  }

  const reserved = reservedIn(options)
  const groups = [
    ...[...new Set(sortFirst)].flatMap(name => {
      const pattern = `^${escapeRegExp(name)}$`
      return addKind(`first-${name}`, ignoreCase ? { flags: 'i', pattern } : pattern, [''])
    }),
    ...(reserved ? addKind('reserved', `^(${reserved.join('|')})$`, shapes) : []),
    ...shapes.map(shape => (shape ? `${shape}-prop` : 'unknown')),
    ...(callbacksLast ? addKind('callback', '^on[A-Z]', shapes) : []),
  ]
  return groups.length > 1 ? { customGroups, groups } : {}
}

export default {
  convert,
  ids: ['react/jsx-sort-props'],
  schemas: [
    objectOf({
      callbacksLast: BOOLEAN,
      ignoreCase: BOOLEAN,
      locale: STRING,
      multiline: words('ignore', 'first', 'last'),
      noSortAlphabetically: BOOLEAN,
      reservedFirst: either(BOOLEAN, arrayOf(words(...RESERVED), { minItems: 1 })),
      shorthandFirst: BOOLEAN,
      shorthandLast: BOOLEAN,
      sortFirst: arrayOf(STRING),
    }),
  ],
} satisfies Tool
