// Tests for the members of entities and commands.

import type { Site } from '../../analysis/uses/trail.ts'
import type { Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Item } from './row.ts'

import { constantOf } from '../../analysis/values/constants.ts'
import { qualifiedNameOf } from '../../analysis/values/qualified-names.ts'
import { resolve } from '../../analysis/values/variables.ts'
import { decoratorsOf, isField, unwrap } from '../../source/ast.ts'
import { staticKeyOf } from '../../source/names.ts'
import { perKey } from '../../source/source.ts'

/** Whether a member has a decorator with such a qualified name. */
export function isUnder(name: RegExp): (item: Item, source: Source) => boolean {
  return ({ element }, source) =>
    decoratorsOf(element.entry).some(({ expression }) =>
      name.test(
        qualifiedNameOf(
          expression.type === 'CallExpression' ? expression.callee : expression,
          source,
        ),
      ),
    )
}

/** `Option.String('--name')` is a flag. */
export function isPositionalOption({ element }: Item, source: Source): boolean {
  const member = element.entry as Node
  const call = isField(member) && member.value ? unwrap(member.value) : undefined
  if (call?.type !== 'CallExpression') return false
  if (!/^clipanion\.Option\.(?:Proxy|Rest|String)$/.test(qualifiedNameOf(call.callee, source)))
    return false
  const [first] = call.arguments
  return !first || typeof constantOf(first, source) !== 'string'
}

/** The `type` in the settings of an argument, or `unknown` if that is out of sight. */
const argumentTypeOf = perKey((settings: Node, source): unknown => {
  if (settings.type !== 'ObjectExpression') return 'unknown'
  let type: unknown = 'string'
  for (const each of settings.properties) {
    if (each.type !== 'Property') type = 'unknown'
    else if (staticKeyOf(each.key, each.computed) === 'type')
      type = constantOf(each.value, source) ?? 'unknown'
  }
  return type
})

function typeOf({ value }: Item, source: Source): unknown {
  return value && argumentTypeOf(resolve(value, source), source)
}

export function mayBePositional(item: Item, source: Source): boolean {
  const type = typeOf(item, source)
  return type === 'positional' || type === 'unknown'
}

export function areCittyArguments(items: Item[], source: Source, site: Site): boolean {
  return (
    items.some(item => typeOf(item, source) === 'positional') ||
    (!!site.call && qualifiedNameOf(site.call.callee, site.source ?? source).startsWith('citty.'))
  )
}
