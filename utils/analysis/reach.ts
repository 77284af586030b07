// Which declarations code can get to, if every function that it names may be called.

import type { Ast, ClassNode, Node, Variable } from '../source/ast.ts'
import type { Source } from '../source/source.ts'

import { addAll, flatMap } from '../base/collections.ts'
import {
  contains,
  decoratorsOf,
  isClass,
  isField,
  isFunction,
  unexported,
  unwrap,
} from '../source/ast.ts'
import { statementsOf, TYPE_KEYS } from '../source/parsers/trees.ts'
import { callsEval, isPropertyKey, variableNamedBy, variableUsedBy } from '../source/scope.ts'
import { perFile, perKey } from '../source/source.ts'
import { walk } from '../source/walk.ts'
import { activityOf, MAY_WRITE } from './effects/quick-check.ts'

const RUNS_NOTHING = /^(?:Export(?:All|Named)|Import|TSInterface|TSTypeAlias)Declaration$/

/** The declarators of a variable statement, and any other statement without its `export`. */
export function declarationsIn(statement: Node): Node[] {
  const node = unexported(statement)
  return node.type === 'VariableDeclaration' ? node.declarations : [node]
}

/** The code that runs when the module gets to one of its declarations or statements. */
export function runningPartsOf(node: Node): Node[] {
  if (isClass(node)) return runningPartsOfClass(node)
  if (node.type === 'VariableDeclarator')
    return node.id.type === 'Identifier' ? unlessFunction(node.init) : [node]
  return RUNS_NOTHING.test(node.type) ? [] : unlessFunction(node)
}

function unlessFunction(value: Node | null): Node[] {
  return value && !isFunction(unwrap(value)) ? [value] : []
}

function runningPartsOfClass(node: ClassNode): Node[] {
  const members = node.body.body
  const parameters = flatMap(members, member =>
    member.type === 'MethodDefinition' ? member.value.params : [],
  )
  // A decorator is handed the class, and may run any part of it.
  if ([node, ...members, ...parameters].some(part => decoratorsOf(part).length > 0)) return [node]
  const parts: Node[] = node.superClass ? [node.superClass] : []
  for (const member of members) {
    if (member.type === 'StaticBlock') parts.push(member)
    if ('computed' in member && member.computed) parts.push(member.key)
    if (isField(member) && member.static) parts.push(...unlessFunction(member.value))
  }
  return parts
}

/** What JSX may be compiled to a use of. */
const jsxNamesOf = perFile(({ text }) => [
  ...['Fragment', 'h', 'React'],
  ...(text.match(/(?<=@jsx(?:Frag)?\s+)[\w$]+/g) ?? []),
])

function variablesUsedAt(node: Node, source: Source): (undefined | Variable)[] {
  const named = (name: string): undefined | Variable =>
    variableNamedBy({ name, parent: node, type: 'Identifier' } as Ast.Identifier, source)
  if (node.type === 'JSXElement' || node.type === 'JSXFragment')
    return jsxNamesOf(source).map(named)
  if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return []
  const variable = variableUsedBy(node, source)
  // In Svelte, `$count` reads the store `count`.
  const isStore = !variable && node.name.startsWith('$') && !isPropertyKey(node)
  return [isStore ? named(node.name.slice(1)) : variable]
}

/** The declarations outside some code that it names, inside its functions too. */
export const declarationsUsedIn = perKey((code: Node, source): Node[] => {
  const variables = new Set<undefined | Variable>()
  const used = new Set<Node>()
  walk(code, source, (node, key) => {
    if (TYPE_KEYS.includes(key)) return false
    addAll(variables, variablesUsedAt(node, source))
    // The name of a namespace leads to its members, and a static `this` to its class.
    if (node.type === 'TSModuleBlock') addAll(used, flatMap(statementsOf(node), declarationsIn))
    if (node.type === 'ThisExpression' || node.type === 'Super') addAll(used, classAround(code))
    return true
  })
  for (const variable of variables) {
    for (const { node } of variable?.defs ?? []) if (!contains(code, node)) used.add(node)
  }
  return [...used]
})

function classAround(part: Node): Node[] {
  const body = (part.type === 'StaticBlock' ? part : part.parent)?.parent
  return body?.type === 'ClassBody' ? [body.parent] : []
}

/** Whether running a declaration or statement may call or store a function. */
export function mayCallOrStore(node: Node, source: Source): boolean {
  return runningPartsOf(node).some(part => activityOf(part, source) === MAY_WRITE)
}

/**
 * The declarations of a module that code above them may have handed out, as `zone` is by
 * `on('load', () => zone)`. Any later call may use them without naming them.
 */
export const handedOutIn = perKey((module: Node, source): Set<Node> => {
  const hasEval = callsEval(source)
  const reached = new Set<Node>()
  const handedOut = new Set<Node>()
  for (const statement of statementsOf(module as Ast.Program)) {
    // What a namespace exports is a property, which its other blocks can read.
    const isProperty = module.type === 'TSModuleBlock' && unexported(statement) !== statement
    for (const node of declarationsIn(statement)) {
      if (hasEval || isProperty || reached.has(node)) handedOut.add(node)
      const open = mayCallOrStore(node, source) ? runningPartsOf(node) : []
      for (const code of open) {
        for (const used of declarationsUsedIn(code, source)) {
          if (!reached.has(used)) open.push(used)
          reached.add(used)
        }
      }
    }
  }
  return handedOut
})
