// TypeScript refuses static code that names a static getter or setter below it, though it would run.

import type { Constraints, List } from '../../utils/rule/index.ts'
import type { Ast } from '../../utils/source/ast.ts'

import { propertyOf } from '../../utils/analysis/values/places.ts'
import { findDependencies } from '../../utils/safety/dependencies.ts'
import { isField, isFunction, isIdentifier, isThis, unwrap } from '../../utils/source/ast.ts'
import { staticKeyOf } from '../../utils/source/names.ts'
import { isTypeScript } from '../../utils/source/parsers/trees.ts'

type Member = Ast.ClassElement

function isStaticAccessor(member: Member): member is Ast.MethodDefinition {
  return 'kind' in member && member.static && (member.kind === 'get' || member.kind === 'set')
}

export function keepStaticAccessorsAboveUses(list: List<Member>, constraints: Constraints): void {
  const { container, elements, source } = list
  if (!elements.some(({ entry }) => isStaticAccessor(entry)) || !isTypeScript(source)) return
  const { id } = container.parent as Ast.ClassDeclaration
  const uses = findDependencies(list, {
    codeOf(member) {
      if (member.type === 'StaticBlock') return [member]
      return isField(member) && member.static ? [member.value] : []
    },
    namesOf: member =>
      isStaticAccessor(member) ? [staticKeyOf(member.key, member.computed) ?? ''] : [],
    nameUsedBy(node) {
      if (node.type !== 'MemberExpression') return undefined
      const object = unwrap(node.object)
      return isThis(object) || (id && isIdentifier(object, id.name)) ? propertyOf(node) : undefined
    },
    skipsIn: () => isFunction,
  })
  for (const user of elements) {
    for (const index of uses?.[user.index] ?? []) {
      const accessor = elements[index]!
      if (index < user.index)
        constraints.keepBefore(accessor, user, { code: 'definition', detail: accessor.name })
    }
  }
}
