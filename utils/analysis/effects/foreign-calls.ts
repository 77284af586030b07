// What a call does when its code is not in this file, as far as its name tells.

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { isIdentifier, unwrap } from '../../source/ast.ts'
import { variableUsedBy } from '../../source/scope.ts'
import { perFile } from '../../source/source.ts'
import { someNode } from '../../source/walk.ts'
import { choicesOf } from '../values/choices.ts'
import { baseOf, propertyOf } from '../values/places.ts'
import { isFromPackage, isParameter, resolve } from '../values/variables.ts'

/** `may-write-receiver` is as opaque, but the name would tell more if the object were the project's. */
type Behaviour =
  'may-write-receiver' | 'opaque' | 'reads' | 'writes-first-argument' | 'writes-receiver'

function wordSet(text: string): Set<string> {
  return new Set(text.trim().split(/\s+/))
}

const MUTATORS = wordSet('copyWithin fill return reverse sort splice throw')

const MUTATING_VERBS = wordSet(`
  accept add advance alloc allocate append clear consume decrement delete dequeue eat emit enqueue
  expect increment insert next parse pop prepend push read remove reset scan seek set shift skip
  take unshift write
`)

const READERS = wordSet(`
  at bind charAt charCodeAt codePointAt concat endsWith entries every exec filter find findIndex findLast
  findLastIndex flat flatMap forEach get getTime has hasOwnProperty includes indexOf join keys
  lastIndexOf localeCompare map match matchAll normalize padEnd padStart reduce reduceRight repeat
  replace replaceAll search slice some split startsWith subarray substr substring test toFixed
  toISOString toLocaleLowerCase toLocaleString toLocaleUpperCase toLowerCase toPrecision toReversed
  toSorted toSpliced toString toUpperCase trim trimEnd trimStart valueOf values with
`)

const READING_GLOBAL =
  /^(?:Array|BigInt|Boolean|\w*Error|JSON|Map|Math|Number|Object|RegExp|Set|String|Symbol|URL|Weak\w+|\w+\d+(?:Clamped)?Array|[de][en]codeURI\w*|isFinite|isNaN|parseFloat|parseInt)$/

const WRITES_FIRST_ARGUMENT =
  /^(?:Object\.(?:assign|definePropert\w+|setPrototypeOf)|Reflect\.(?:set\w*|de\w+Property))$/

/** With `READING_GLOBAL`, the built-in objects of the language, of Node and of browsers. */
const OTHER_GLOBALS = wordSet(`
  AbortSignal ArrayBuffer Atomics Blob Buffer DataView Date Event EventTarget File Function Intl
  Iterator Promise Proxy ReadableStream Reflect Request Response SharedArrayBuffer Temporal
  URLSearchParams WebAssembly console crypto customElements document fetch global globalThis history
  localStorage location navigator performance process sessionStorage window
`)

const LITERAL = /^(?:ArrayExpression|Literal|ObjectExpression|TemplateLiteral)$/

const ITERATORS = wordSet(`
  every filter find findIndex findLast findLastIndex flatMap forEach from map reduce reduceRight some
  sort toSorted
`)

const MATCHERS = wordSet('exec match replace search test')

/** Methods that by their name only read, but add a route once they have this many arguments. */
export const ROUTE_METHODS = new Map([['get', 2]])

/** Parameters that only give the state of a store, as in Zustand and Redux Thunk. */
export const STATE_GETTERS = ['get', 'getState']

const readsLastIndex = perFile(source =>
  hasMember(source, 'lastIndex', member => propertyOf(member) === 'lastIndex'),
)

const readsLastMatch = perFile(source =>
  hasMember(source, 'RegExp', member => {
    const object = unwrap(member.object)
    const isRegExp =
      object.type === 'MemberExpression'
        ? propertyOf(object) === 'RegExp'
        : isIdentifier(object, 'RegExp')
    return isRegExp && /^(?:\$|last|input$|\w+Context$)/.test(propertyOf(member) ?? '')
  }),
)

/** Whether the code has such a member access. A file without the `word` is spared the search. */
function hasMember(
  source: Source,
  word: string,
  test: (member: Ast.MemberExpression) => boolean,
): boolean {
  return (
    source.text.includes(word) &&
    someNode(source.code.ast, source, node => node.type === 'MemberExpression' && test(node))
  )
}

/** Whether a built-in of this name calls its argument at once. */
export function iterates(method: string): boolean {
  return ITERATORS.has(method)
}

export function addsRoute(method: string, argumentCount: number): boolean {
  return argumentCount >= (ROUTE_METHODS.get(method) ?? Infinity)
}

/** Whether a callee is a parameter, which may be a counter or a source of random numbers. */
export function mayAdvance(callee: Node, source: Source): boolean {
  const variable = variableUsedBy(resolve(callee, source), source)
  return !!variable && isParameter(variable) && !STATE_GETTERS.includes(variable.name)
}

/** Whether a method of this name sets `RegExp.$1`, in a file that reads it. */
export function setsLastMatch(method: string, source: Source): boolean {
  return MATCHERS.has(method) && readsLastMatch(source)
}

export function globalNameOf(node: Node, source: Source): string | undefined {
  return node.type === 'Identifier' && !variableUsedBy(node, source) ? node.name : undefined
}

/** Whether a global is a part of the language, so that no set-up code has to provide it. */
export function isLanguageGlobal(name: string): boolean {
  return READING_GLOBAL.test(name) || ['Infinity', 'NaN', 'undefined'].includes(name)
}

function isMutatorName(name: string): boolean {
  return (
    MUTATORS.has(name) ||
    (MUTATING_VERBS.has(/^[#_$]*([A-Z]?[a-z]*)/.exec(name)![1]!.toLowerCase()) &&
      name !== 'readOnly')
  )
}

/**
 * Whether an object comes from a package, a global or a call. Its `add` or `set` may well return a
 * new value and change nothing, as in `moment().add(1)`.
 */
export function isForeignObject(object: Node, source: Source): boolean {
  return choicesOf(object).every(choice => isForeign(choice, source))
}

function isForeign(object: Node, source: Source): boolean {
  const global = globalNameOf(object, source)
  if (global !== undefined) return READING_GLOBAL.test(global) || OTHER_GLOBALS.has(global)
  const { base } = baseOf(object)
  if (base.type !== 'Identifier') return base.type !== 'ThisExpression' && base.type !== 'Super'
  const variable = variableUsedBy(base, source)
  return !!variable && isFromPackage(variable)
}

function behaviourOfMethod(
  callee: Ast.MemberExpression,
  receiver: Node,
  source: Source,
): Behaviour {
  const name = propertyOf(callee) ?? ''
  const object = unwrap(receiver)
  const global = globalNameOf(unwrap(callee.object), source) ?? ''
  if (WRITES_FIRST_ARGUMENT.test(`${global}.${name}`)) return 'writes-first-argument'
  if (LITERAL.test(object.type) || (READING_GLOBAL.test(global) && name !== 'random'))
    return 'reads'
  // A regular expression with the flag `g` or `y` moves its `lastIndex`. If the flags are unknown,
  // `exec` is assumed to do so, and `test` only in a file that uses `lastIndex`.
  const advances =
    name === 'exec' || name === 'test'
      ? (isStatefulRegExp(resolve(object, source)) ?? (name === 'exec' || readsLastIndex(source)))
      : isMutatorName(name)
  if (advances) return isForeignObject(object, source) ? 'may-write-receiver' : 'writes-receiver'
  return READERS.has(name) ? 'reads' : 'opaque'
}

/** Whether a regular expression remembers its position, or `undefined` if its flags are unknown. */
function isStatefulRegExp(node: Node): boolean | undefined {
  if ('regex' in node) return /[gy]/.test(node.regex.flags)
  const flags =
    node.type === 'NewExpression' && isIdentifier(node.callee, 'RegExp')
      ? node.arguments[1]
      : undefined
  return flags?.type === 'Literal' ? /[gy]/.test(String(flags.value)) : undefined
}

/** The `receiver` is not the callee's object in `[].shift.call(items)`. */
export function behaviourOf(callee: Node, receiver: Node | undefined, source: Source): Behaviour {
  if (callee.type === 'MemberExpression')
    return behaviourOfMethod(callee, receiver ?? callee.object, source)
  return READING_GLOBAL.test(globalNameOf(callee, source) ?? '') ? 'reads' : 'opaque'
}
