// What the scope analysis of some parsers misses. That of Babel knows none of TypeScript's
// declarations and types, and neither it nor that of Hermes looks into every decorator.

import type { Node, Variable } from '../ast.ts'
import type { Source } from '../source.ts'

import { closest, unexported } from '../ast.ts'
import { perFile, perKey } from '../source.ts'
import { enumMembersOf, isBabel, isHermes, isTypeScript } from './trees.ts'

type Name = Node & { name: string }

const DECLARATION =
  /^TS(?:DeclareFunction|EnumMember|(?:Enum|ImportEquals|Interface|Module|TypeAlias)Declaration)$/

export const missesReferences = perFile(source => isBabel(source) || isHermes(source))
const missesDeclarations = perFile(source => isBabel(source) && isTypeScript(source))

/** Whether a name that is no key uses a variable where these parsers do not look. */
export function isMissedReference(node: Node, source: Source): boolean {
  if (!missesReferences(source)) return false
  const parent = node.parent!
  if (parent.type === 'TSQualifiedName') return parent.left === node
  return (
    parent.type === 'TSTypeReference' ||
    parent.type === 'TSTypeQuery' ||
    !!closest(node, ({ type }) => type === 'Decorator')
  )
}

function declarationsIn(block: Node): Node[] {
  if (block.type === 'TSEnumDeclaration') return enumMembersOf(block)
  if (block.type === 'SwitchStatement') return block.cases.flatMap(({ consequent }) => consequent)
  const { body } = block as { body?: unknown }
  return Array.isArray(body) ? (body as Node[]).map(unexported) : []
}

const missedVariablesOf = perKey((block: Node, { code }) => {
  const variables = new Map<string, Variable>()
  for (const node of declarationsIn(block)) {
    const { id } = node as { id?: Node | null }
    if (!DECLARATION.test(node.type) || id?.type !== 'Identifier') continue
    const { name } = id
    const variable =
      variables.get(name) ??
      ({
        name,
        defs: [],
        identifiers: [],
        references: [],
        scope: code.getScope(block),
      } as unknown as Variable)
    const type = node.type === 'TSImportEqualsDeclaration' ? 'ImportBinding' : 'Type'
    variable.defs.push({ name: id, node, parent: node, type } as Variable['defs'][number])
    variable.identifiers.push(id)
    variables.set(name, variable)
  }
  return variables
})

/** The nearest missed variable of that name, no further out than the one that the parser found. */
export function missedVariable(
  node: Name,
  found: undefined | Variable,
  source: Source,
): undefined | Variable {
  if (!missesDeclarations(source)) return undefined
  // The name of an enum is declared outside it.
  const start = node.parent?.type === 'TSEnumDeclaration' ? node.parent.parent : node.parent
  for (let block: Node | undefined = start; block; block = block.parent) {
    const variable = missedVariablesOf(block, source).get(node.name)
    if (variable || block === found?.scope.block) return variable
  }
  return undefined
}

/** The variable that a name means. A type does not hide a value, but an enum or its member does. */
export function correctedVariable(
  node: Name,
  found: undefined | Variable,
  source: Source,
): undefined | Variable {
  // @typescript-eslint/parser 5 and 6 declare an enum a second time, inside itself.
  const block = found?.scope.block
  if (block?.type === 'TSEnumDeclaration' && found!.identifiers[0] === block.id)
    return found!.scope.upper!.set.get(node.name)
  const missed = missedVariable(node, found, source)
  if (!missed) return found
  const hides = missed.defs.some(definition => definition.node.type.startsWith('TSEnum'))
  return hides || !found?.defs.length ? missed : found
}
