// Finds the modules that prepare the ground for others when they load.

import type { FileFacts, Project } from '../../project/model.ts'
import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Finding } from './findings.ts'

import { readText } from '../../base/files.ts'
import { TEXT_FOR_QUESTION } from '../../project/reader.ts'
import { treeOf } from '../../project/trees.ts'
import { isField, isFunction, unwrap } from '../../source/ast.ts'
import { variableUsedBy } from '../../source/scope.ts'
import { walk } from '../../source/walk.ts'
import { choicesOf } from '../values/choices.ts'
import { baseOf, propertyOf } from '../values/places.ts'
import { qualifiedNameOf } from '../values/qualified-names.ts'
import { resolve } from '../values/variables.ts'
import { lineOf, shownPathOf } from './findings.ts'
import { requiredPathAt, staticPathOf } from './statements.ts'

/**
 * The calls that set something up, by their qualified names. A method of an instance goes by its
 * class, and a module that is loaded by its path. `hint` is in the text of any file that has one.
 */
const SET_UP_CALLS = [
  {
    call: /^(?:@dotenvx\/dotenvx|dotenv(?:-flow|-safe)?)[./]config(?:Dotenv|\.js)?$/,
    hint: /dotenv/,
  },
  { call: /^(?:globalThis\.|node:)?process\.loadEnvFile$/, hint: /loadEnvFile/ },
  { call: /^@sentry\/[\w/-]+\.init$/, hint: /@sentry\// },
  { call: /^@opentelemetry\/.+\.start$/, hint: /@opentelemetry\// },
  { call: /(?:^|\.)(?:jest|vi)\.(?:doMock|mock)$/, hint: /\.(?:doMock|mock)\s*[(<]/ },
]

/** These change their first argument. */
const WRITING_CALL =
  /^globalThis\.(?:Object|Reflect)\.(?:assign|definePropert(?:ies|y)|deleteProperty|set)$/

const GLOBAL_OBJECT = String.raw`(?:global(?:This)?|self|window|process(?:\.env)?)`
const BUILT_IN =
  '(?:Array|BigInt|Date|Element|Error|Function|HTMLElement|Intl|JSON|Map|Math|Number|Object|Promise|Reflect|RegExp|Set|String|Symbol|console|navigator)'
const MEMBERS = String.raw`(?:!?\.[\w$]+|\[[^\]\n]{0,80}\]){1,8}`

/** A file whose text fits none of these is not parsed. */
const HINTS = [
  // `window.a = 1`, `Array.prototype.a ??= f`
  new RegExp(
    String.raw`\b(?:${GLOBAL_OBJECT}|${BUILT_IN})${MEMBERS}(?: as [^=\n]{1,80}\))?\s*(?:(?:\?\?|\|\||&&|[+-])?=(?![=>])|\+\+|--)`,
  ),
  // `const root = globalThis`, `(window as any).a`, `Object.assign(process.env, …)`
  new RegExp(String.raw`[(:=>?|]\s*${GLOBAL_OBJECT}(?:\s+as\b|\s*[),:;]|\s*$)`, 'm'),
  new RegExp(
    String.raw`(?:assign|definePropert\w+|Reflect\.\w+)\(\s*(?:${GLOBAL_OBJECT}|${BUILT_IN})\b`,
  ),
  new RegExp(String.raw`\bdelete ${GLOBAL_OBJECT}\b`),
  // `fetch = …`, `import { env } from 'node:process'`
  /^[\w$]+ ?=[^=>]|["'](?:node:)?process["']/m,
  ...SET_UP_CALLS.map(({ hint }) => hint),
]

/** The variables of CommonJS are not declared, yet belong to the module. */
const SHARED_STATE = /^globalThis\.(?!(?:exports|module|require)\b)|^(?:node:)?process\.env\b/

function isShared(expression: Node, source: Source): boolean {
  if (SHARED_STATE.test(qualifiedNameOf(expression, source))) return true
  // As in `const root = typeof window === 'object' ? window : global`.
  const choices = choicesOf(resolve(baseOf(expression).base, source))
  return (
    choices.length > 1 &&
    choices.some(each =>
      /^globalThis\.(?:global|globalThis|self|window)$/.test(qualifiedNameOf(each, source)),
    )
  )
}

function isSharedTarget(target: Node, source: Source): boolean {
  const node = unwrap(target)
  if (node.type === 'MemberExpression') return isShared(node.object, source)
  return node.type === 'Identifier' && !variableUsedBy(node, source) && isShared(node, source)
}

function nameOfCall({ callee }: Ast.CallExpression, source: Source): string {
  const owner = callee.type === 'MemberExpression' && resolve(callee.object, source)
  return owner && owner.type === 'NewExpression'
    ? `${qualifiedNameOf(owner.callee, source)}.${propertyOf(callee)}`
    : qualifiedNameOf(callee, source)
}

function isInTable(name: string | undefined): boolean {
  return name !== undefined && SET_UP_CALLS.some(({ call }) => call.test(name))
}

function setsUp(node: Node, source: Source): boolean {
  switch (node.type) {
    case 'AssignmentExpression':
      return isSharedTarget(node.left, source)
    case 'CallExpression': {
      const name = nameOfCall(node, source)
      const [first] = node.arguments
      if (WRITING_CALL.test(name)) return !!first && isShared(first, source)
      return isInTable(requiredPathAt(node, source) ?? name)
    }
    case 'ImportDeclaration':
      return isInTable(staticPathOf(node))
    case 'UnaryExpression':
      return node.operator === 'delete' && isSharedTarget(node.argument, source)
    case 'UpdateExpression':
      return isSharedTarget(node.argument, source)
    default:
      return false
  }
}

/** The functions of the file that a call runs for certain, unlike a handler or a component. */
function functionsRunBy({ arguments: given, callee }: Ast.CallExpression, source: Source): Node[] {
  const method = callee.type === 'MemberExpression' ? propertyOf(callee) : undefined
  const isIndirect = method === 'call' || method === 'apply'
  const run =
    method === 'forEach' ? given : [isIndirect ? (callee as Ast.MemberExpression).object : callee]
  return run.map(each => resolve(each, source)).filter(isFunction)
}

function lineOfSetUp(source: Source): number | undefined {
  const running = new Set<Node>([source.code.ast])
  let line: number | undefined
  for (const code of running) {
    walk(code, source, node => {
      if (node !== code && (isFunction(node) || (isField(node) && !node.static))) return false
      if (setsUp(node, source)) line = Math.min(line ?? Infinity, lineOf(node, source))
      if (node.type === 'CallExpression')
        for (const each of functionsRunBy(node, source)) running.add(each)
      return true
    })
  }
  return line
}

function mayHoldSetUp(file: string): boolean {
  try {
    const text = readText(file)
    return HINTS.some(hint => hint.test(text))
  } catch {
    return true
  }
}

function search(file: string, facts: FileFacts | undefined, project: Project): Finding | undefined {
  if (facts && !mayHoldSetUp(file)) return undefined
  const shown = shownPathOf(file, project)
  const tree = facts && (facts.size > TEXT_FOR_QUESTION ? 'too-much-text' : treeOf(file, facts))
  if (typeof tree !== 'object') return { cause: tree ?? 'unreadable', file: shown }
  const line = lineOfSetUp(tree)
  return line === undefined ? undefined : { file: shown, line }
}

const findings = new WeakMap<FileFacts, Finding | undefined>()

/** Where the top level of a module writes to a global or to `process.env`, or makes a call of the table. */
export function setUpIn(file: string, project: Project): Finding | undefined {
  const facts = project.factsOf(file)
  if (!facts) return search(file, facts, project)
  if (!findings.has(facts)) findings.set(facts, search(file, facts, project))
  return findings.get(facts)
}
