import type { Ast, Span } from '../../utils/source/ast.ts'

import { decoratorsOf } from '../../utils/source/ast.ts'

/** The modifiers that class members and constructor parameters have in common. */
export function memberModifiersOf(member: Span): string[] {
  const { accessibility, key, override, readonly } = member as Partial<Ast.PropertyDefinition>
  const modifiers: string[] = [
    key?.type === 'PrivateIdentifier' ? 'private' : (accessibility ?? 'public'),
  ]
  if (decoratorsOf(member).length > 0) modifiers.push('decorated')
  if (override) modifiers.push('override')
  if (readonly) modifiers.push('readonly')
  return modifiers
}
