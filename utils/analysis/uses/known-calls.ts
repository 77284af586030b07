// What well-known functions of other code give back of their arguments.

import type { Value } from './trail.ts'

import { ANY_KEY, itself, liesInItem, RESULT } from './trail.ts'

type Path = readonly string[]

/** Vue unwraps a ref in a template and in a reactive object. */
const IN_REF = [['value'], []]

/** Functions that give their first argument back, with each path that it is then under. */
const RETURNS_ARGUMENT = new Map<string, Path[]>([
  ...[
    '$derived',
    '$state',
    '$state.raw',
    '$state.snapshot',
    'Array.from',
    'Object.create',
    'Object.freeze',
    'Object.preventExtensions',
    'Object.seal',
    'Object.setPrototypeOf',
    'Promise.all',
    'Promise.resolve',
    'Proxy',
    'Set',
    'createContext',
    'markRaw',
    'reactive',
    'readable',
    'readonly',
    'shallowReactive',
    'structuredClone',
    'toRaw',
    'toValue',
    'unref',
    'useCallback',
    'useContext',
    'writable',
  ].map((name): [string, Path[]] => [name, [[]]]),
  ['createSignal', [['0', RESULT]]],
  ['ref', IN_REF],
  ['shallowRef', IN_REF],
  ['signal', [['value'], [RESULT]]],
  ['useRef', [['current']]],
  ['useSignal', [['value']]],
  ['useState', [['0']]],
])

/** The same for functions that give back what their first argument returns. */
const RETURNS_RESULT = new Map<string, Path[]>([
  ['$derived.by', [[]]],
  ['computed', [...IN_REF, [RESULT]]],
  ['createMemo', [[RESULT]]],
  ['useMemo', [[]]],
  ['useReducer', [['0']]],
  ['useState', [['0']]],
])

function under(starts: Path[] | undefined, rest: Path): Path[] {
  return starts?.map(start => [...start, ...rest]) ?? []
}

/** A Map gives a value by its key, and also as the second of a pair. */
export function inMap(path: Path): Path[] {
  return under([[ANY_KEY], [ANY_KEY, '1']], path)
}

/** `flatMap` and `concat` take an item, or an array of them. */
function flattened(value: Value): Path[] {
  return under([[ANY_KEY]], liesInItem(value) ? value.path.slice(1) : value.path)
}

/** The paths to a value in the result of the method that it is given to. */
function pathsAfterMethod(method: string, value: Value): Path[] {
  const { form, path } = value
  if (method === 'concat' || method === 'fill') return flattened(value)
  if (path[0] !== RESULT) return []
  const rest = path.slice(1)
  if (method === 'flatMap') return flattened({ form, path: rest })
  if (method === 'map' || method === 'from') return under([[ANY_KEY]], rest)
  return method === 'then' || method === 'catch' ? [rest] : []
}

/** The same for the first argument of a function. */
function pathsAfterFunction(name: string, { path }: Value): Path[] {
  const [key] = path
  if (key !== undefined) {
    const rest = path.slice(1)
    if (key === RESULT && RETURNS_RESULT.has(name)) return under(RETURNS_RESULT.get(name), rest)
    if (name === 'Object.values') return under([[ANY_KEY]], rest)
    if (name === 'Object.entries') return under([[ANY_KEY, '1']], rest)
    if (name === 'Object.fromEntries') return under([[ANY_KEY]], rest.slice(1))
    if (name === 'Map') return inMap(rest.slice(1))
    if (name === 'toRefs') return under([[key, 'value'], [key]], rest)
  }
  return under(RETURNS_ARGUMENT.get(name), path)
}

/** The values that the result of a call has, if the function or the method is a well-known one. */
export function knownResultsOf(name: string, method: string, index: number, value: Value): Value[] {
  const { form, path } = value
  if (index === 0) {
    // A text of JSON has lost the way to the collection, which may well be all of it.
    if (name === 'JSON.parse') return [form === 'text' ? itself('object') : value]
    if (name === 'URLSearchParams') return [itself('text')]
    if (name === 'JSON.stringify' || name === 'stringify')
      return form === 'object' || form === 'text' ? [itself('text')] : []
  }
  let paths = pathsAfterMethod(method, value)
  if (paths.length === 0 && index === 0) paths = pathsAfterFunction(name, value)
  if (name === 'useReducer' && index === 1) paths = [['0', ...path]]
  return paths.map(each => ({ form, path: each }))
}
