// Tests for what the items of a list look like.

import type { Site } from '../../analysis/uses/trail.ts'
import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Item } from './row.ts'

import { isReadByMockFactory } from '../../analysis/uses/mock-factories.ts'
import { choicesOf } from '../../analysis/values/choices.ts'
import { constantOf } from '../../analysis/values/constants.ts'
import { propertyOf } from '../../analysis/values/places.ts'
import { qualifiedNameOf } from '../../analysis/values/qualified-names.ts'
import { resolve } from '../../analysis/values/variables.ts'
import { memoize } from '../../base/memoize.ts'
import { unwrap } from '../../source/ast.ts'
import { staticKeyOf } from '../../source/names.ts'
import { perFile } from '../../source/source.ts'

const DIRECTION =
  /^(?:-?1|(?:asc|desc)(?:ending)?(?:[ _]nulls[ _](?:first|last))?|text|hashed|2d(?:sphere)?)$/i
const NAMES_DIRECTION = /(?:dir|direction|order)$/i
/** Options that stand beside a direction, or for one. */
const DIRECTION_OPTION = /^(?:\$meta|nulls)$/
const DEEPEST_DIRECTIONS = 4

/** By the depth that is left. Many keys may have one object as their value. */
const holdsDirections = perFile(source =>
  Array.from({ length: DEEPEST_DIRECTIONS }, (_, depth) =>
    memoize(
      ({ properties }: Ast.ObjectExpression): boolean =>
        properties.length > 0 &&
        properties.every(
          each =>
            each.type === 'Property' &&
            (DIRECTION_OPTION.test(staticKeyOf(each.key, each.computed) ?? '') ||
              isDirection(each.value, source, depth)),
        ),
    ),
  ),
)

function isNamedLikeDirection(expression: Node): boolean {
  const node = unwrap(expression)
  if (node.type === 'Identifier') return NAMES_DIRECTION.test(node.name)
  return node.type === 'MemberExpression' && NAMES_DIRECTION.test(propertyOf(node) ?? '')
}

function isDirection(expression: Node, source: Source, depth = DEEPEST_DIRECTIONS): boolean {
  if (isNamedLikeDirection(expression)) return true
  return choicesOf(resolve(expression, source)).every(node => {
    if (isNamedLikeDirection(node)) return true
    if (node.type === 'ObjectExpression')
      return depth > 0 && holdsDirections(source)[depth - 1]!(node)
    const member = node.type === 'MemberExpression' ? propertyOf(node) : undefined
    return (
      /^(?:asc|desc)(?:ending|_nulls_\w+)?$/i.test(member ?? '') ||
      DIRECTION.test(String(constantOf(node, source)))
    )
  })
}

export function areDirections(items: Item[], source: Source): boolean {
  return items.every(({ value }) => value && isDirection(value, source))
}

const EXPORT_CONDITION =
  /^(?:browser|bun|default|deno|development|import|module|node|production|react-\w+|require|svelte|types|worker)$/

export function areExportConditions(items: Item[]): boolean {
  return items.filter(({ key }) => EXPORT_CONDITION.test(key)).length > 1
}

export function areFormatHandlers(items: Item[], source: Source, { call }: Site): boolean {
  const isData = ({ value }: Item): boolean =>
    !value || /Literal$|^(?:Array|Object)Expression$/.test(resolve(value, source).type)
  return (
    call?.arguments.length === 1 &&
    !items.some(isData) &&
    items.some(({ key }) => /^(?:csv|html|json|text|xml)$|^[\w*]+\//.test(key))
  )
}

/** Whether a value is the result of calling a function with such a qualified name. */
export function someValueCalls(name: RegExp): (items: Item[], source: Source) => boolean {
  return (items, source) =>
    items.some(({ value }) => {
      const node = value && resolve(value, source)
      return node?.type === 'CallExpression' && name.test(qualifiedNameOf(node.callee, source))
    })
}

const STATE_PROP =
  /^_(?:group|peer)?(?:active|checked|disabled|expanded|focus(?:Visible|Within)?|highlighted|hover|indeterminate|invalid|loading|pressed|readOnly|selected|visited)$/i
const NESTED_PSEUDO_CLASS = /&[^&:]*:(?!:|after|before)/
const SELECTOR = /^(?:[#*.:>[]|(?:a|button|input|li|tr):)/
const PSEUDO_CLASS =
  /(?<!:):(?:active|checked|disabled|empty|enabled|focus|hover|(?:in)?valid|link|visited|(?:first|last|nth|only)-\w+|has|is|not|where)\b/

/** Without an `&`, only known pseudo-classes count: `:id` and `test:unit` are no selectors. */
export function stylesState({ key }: Item): boolean {
  if (!key.includes(':')) return STATE_PROP.test(key)
  return NESTED_PSEUDO_CLASS.test(key) || (SELECTOR.test(key) && PSEUDO_CLASS.test(key))
}

/** A state, or a class or an attribute of the element itself. */
export function stylesVariant(item: Item): boolean {
  return /&[.[]/.test(item.key) || stylesState(item)
}

const QUERY =
  /^[`'"]?@(?:container|layer|media|supports)|\bbreakpoints\??\.(?:between|down|only|up)\(|\(m(?:ax|in)-(?:height|width):/
const NAMES_QUERY = /\b(?:media(?:Quer(?:y|ies))?|mq)[(.[]/

export function stylesQuery({ element, key }: Item): boolean {
  return QUERY.test(key) || ((element.entry as Ast.Property).computed && NAMES_QUERY.test(key))
}

export function resetsAllStyles({ key, value }: Item, source: Source): boolean {
  return (
    key === 'all' &&
    !!value &&
    /^(?:inherit|initial|revert|unset)\b/.test(String(constantOf(value, source)))
  )
}

/** Whether an import or export runs its module, which one of types alone does not. */
export function loadsModule({ element }: Item): boolean {
  const { exportKind, importKind } = element.entry as { exportKind?: string; importKind?: string }
  return (importKind ?? exportKind) !== 'type'
}

export function isBoundStyleSheet(item: Item): boolean {
  const { specifiers } = item.element.entry as Partial<Ast.ImportDeclaration>
  return (
    specifiers?.length !== 0 &&
    loadsModule(item) &&
    /\.(?:css|less|pcss|s[acs]ss|sss|styl)$/.test(item.key)
  )
}

export function isReadByMock({ element }: Item, source: Source): boolean {
  const { specifiers = [] } = element.entry as Partial<Ast.ImportDeclaration>
  return specifiers.some(({ local }) => isReadByMockFactory(local, source))
}

export function isLocalStarExport(item: Item): boolean {
  return (
    item.element.entry.type === 'ExportAllDeclaration' &&
    loadsModule(item) &&
    item.key.startsWith('.')
  )
}
