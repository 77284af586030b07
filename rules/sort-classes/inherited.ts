import type { Ast, Node, Variable } from '../../utils/source/ast.ts'
import type { Source } from '../../utils/source/source.ts'

import { LONGEST_CLASS_CHAIN } from '../../utils/analysis/values/members.ts'
import { resolve } from '../../utils/analysis/values/variables.ts'
import { memoize } from '../../utils/base/memoize.ts'
import { isClass, isFunction } from '../../utils/source/ast.ts'
import { staticKeyOf } from '../../utils/source/names.ts'
import { variableUsedBy } from '../../utils/source/scope.ts'
import { perFile } from '../../utils/source/source.ts'
import { walk } from '../../utils/source/walk.ts'

/** Whether the name of a field may have a value before the field is set. */
export function mayBeInherited(member: Ast.ClassElement, source: Source): boolean {
  if (!('key' in member) || member.key.type === 'PrivateIdentifier') return false
  const name = staticKeyOf(member.key, member.computed)
  if (name === undefined || name in (member.static ? Function : Object).prototype) return true
  let { superClass } = member.parent.parent
  for (let depth = 0; superClass; depth++) {
    const base = resolve(superClass, source)
    if (!isClass(base) || depth === LONGEST_CLASS_CHAIN) return true
    if (namesGivenIn(source)(base)?.has(name) ?? true) return true
    if (isUsedAsValue(superClass, source)) return true
    ;({ superClass } = base)
  }
  return false
}

/** Code such as `Base.prototype.limit = 1` or `mixIn(Base)` adds members from outside. */
function isUsedAsValue(superClass: Node, source: Source): boolean {
  const variable = variableUsedBy(superClass, source)
  return !!variable && hasOtherUses(variable)
}

const hasOtherUses = memoize(({ references }: Variable) =>
  references.some(
    ({ identifier: { parent }, init }) =>
      !init && !isClass(parent) && !/^(?:NewExpression|TSTypeReference)$/.test(parent.type),
  ),
)

/** The names that a class may give its objects, or `undefined` if its text does not show them all. */
const namesGivenIn = perFile(source =>
  memoize((base: Node): Set<string> | undefined => {
    const names = new Set<string>()
    let isOpen = false
    walk(base, source, node => {
      if (node.type === 'Identifier') names.add(node.name)
      else if (node.type === 'Literal') names.add(String(node.value))
      isOpen ||=
        node.type === 'Decorator' ||
        ('computed' in node && node.computed && !('object' in node)) ||
        (node.type === 'ThisExpression' && !isNamedAccess(node.parent)) ||
        (node.type === 'ReturnStatement' && !!node.argument && isInConstructor(node))
      return !isOpen
    })
    return (isOpen as boolean) ? undefined : names
  }),
)

function isNamedAccess(node: Node): boolean {
  return node.type === 'MemberExpression' && !node.computed
}

/** What a constructor returns takes the place of `this`. */
function isInConstructor(statement: Node): boolean {
  let node = statement
  while (!isFunction(node)) node = node.parent!
  return node.parent.type === 'MethodDefinition' && node.parent.kind === 'constructor'
}
