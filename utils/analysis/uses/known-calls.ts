// Where well-known functions, methods and component options put a value that they are given.

import type { Listed } from './trail.ts'

import { PACKAGE_CALLS } from './known-packages.ts'
import { ANY_KEY, RESULT } from './trail.ts'

type Path = readonly string[]

/** In `from`: any key. In `to`: the key that it was. */
export const KEY = '[key]'
/** In `from`: any item of an array. */
export const ITEM = '[item]'

/** One way for a value to pass. Of the rows for a name, the first that fits counts. */
export interface Passage {
  /** By default the first of a function, and any of a method. */
  argument?: 'any' | number
  /** What the collection itself is turned into. */
  becomes?: Listed
  /** The way to the value in the argument. By default, it is the argument or anywhere in it. */
  from?: Path
  /**
   * What has the value afterwards, if that is not the result. `first argument` is the result too,
   * `members` are those of a component, and `state` is the `a` of `const [a, setA] = …`.
   */
  into?: 'first argument' | 'members' | 'receiver' | 'state'
  /** The name of a method starts with a dot. */
  names: string[]
  /** The row fits only callees with such a qualified name. */
  only?: RegExp
  /**
   * The qualified names of the callees that do nothing else with the value. For a method, it means
   * that of an array, a Map or a Set. Strict safety trusts no row without it, and no more may get it.
   */
  origin?: RegExp
  /** The ways to the value afterwards. By default, there is just the empty one. */
  to?: Path[]
}

const IN_ARRAY = [[ANY_KEY]]
/** A Map gives a value by its key, and also as the second of a pair. */
export const IN_MAP = [[ANY_KEY], [ANY_KEY, '1']]
/** Vue unwraps a ref in a template and in a reactive object. */
const IN_REF = [['value'], []]

/** Stands for the name of each function that sets a state, such as `setOpen`. */
export const STATE_SETTER = 'set…'

function trusted(origin: RegExp, rows: Passage[]): Passage[] {
  return rows.map(row => ({ ...row, origin }))
}

const LANGUAGE = trusted(/^globalThis\./, [
  { names: ['Object.assign'], argument: 'any', into: 'first argument' },
  { names: ['Object.values'], from: [KEY], to: IN_ARRAY },
  { names: ['Object.entries'], from: [KEY], to: [[ANY_KEY, '1']] },
  { names: ['Object.fromEntries'], from: [ITEM, ITEM], to: IN_ARRAY },
  { names: ['Map'], from: [ITEM, ITEM], to: IN_MAP },
  { names: ['.flatMap'], from: [RESULT, ITEM], to: IN_ARRAY },
  { names: ['.flatMap', '.map'], from: [RESULT], to: IN_ARRAY },
  { names: ['.concat'], from: [ITEM], to: IN_ARRAY },
  { names: ['.concat', '.toSpliced', '.with'], to: IN_ARRAY },
  { names: ['.add', '.push', '.splice', '.unshift'], into: 'receiver', to: IN_ARRAY },
  { names: ['.set'], argument: 1, into: 'receiver', to: IN_MAP },
  { names: ['Promise.all', 'Promise.resolve', 'Set', 'structuredClone'] },
  { names: ['Object.create', 'Object.freeze', 'Object.preventExtensions', 'Object.seal'] },
])

const REACT = trusted(/^(?:globalThis\.React|preact(?:\/\w+)?|react)\.\w+$/, [
  // A context stands for its value.
  { names: ['createContext', 'use', 'useCallback', 'useContext', 'useDeferredValue'] },
  { names: ['useMemo'], from: [RESULT] },
  { names: ['useState'], from: [RESULT], to: [['0']] },
  { names: ['useState'], to: [['0']] },
  { names: ['useRef'], to: [['current']] },
])

const VUE = trusted(/^(?:globalThis\.Vue|vue)\.\w+$/, [
  { names: ['markRaw', 'reactive', 'readonly', 'shallowReactive', 'toRaw', 'unref'] },
  { names: ['ref', 'shallowRef'], to: IN_REF },
  { names: ['computed'], from: [RESULT], to: [...IN_REF, [RESULT]] },
  { names: ['toRefs'], from: [KEY], to: [[KEY, 'value'], [KEY]] },
])

const SVELTE = trusted(/^globalThis\./, [
  { names: ['$derived', '$state', '$state.raw', '$state.snapshot'] },
  { names: ['$derived.by'], from: [RESULT] },
])

/** These also hand the value to a callback or a subscriber, or can be told only by their names. */
const PARTLY_FOLLOWED: Passage[] = [
  { names: ['.from'], from: [RESULT], to: IN_ARRAY },
  { names: ['.catch', '.then'], from: [RESULT] },
  { names: ['.fill'], to: IN_ARRAY },
  { names: ['.set'], into: 'receiver', to: IN_MAP },
  {
    names: [
      '$bindable',
      'Array.from',
      'Object.setPrototypeOf',
      'Proxy',
      'readable',
      'toValue',
      'writable',
    ],
  },
  { names: ['useReducer'], from: [RESULT], to: [['0']] },
  { names: ['useReducer'], argument: 1, to: [['0']] },
  { names: ['.setState'], from: [RESULT], into: 'members', to: [['state']] },
  { names: ['.setState'], into: 'members', to: [['state']] },
  { names: [STATE_SETTER], from: [RESULT], into: 'state' },
  { names: [STATE_SETTER], into: 'state' },
  { names: ['withDefaults'], argument: 1, from: [KEY, RESULT], into: 'members', to: [[KEY]] },
  { names: ['withDefaults'], argument: 1, from: [KEY], into: 'members', to: [[KEY]] },
  { names: ['createSignal'], to: [['0', RESULT]] },
  { names: ['createMemo'], from: [RESULT], to: [[RESULT]] },
  { names: ['signal'], to: [['value'], [RESULT]] },
  { names: ['useSignal'], to: [['value']] },
]

export const KNOWN_CALLS = [
  ...LANGUAGE,
  ...REACT,
  ...VUE,
  ...SVELTE,
  ...PARTLY_FOLLOWED,
  ...PACKAGE_CALLS,
]

/** The keys of a component, or of a Pinia store, whose values become members of its `this`. */
export const COMPONENT_OPTIONS: Passage[] = [
  { from: [RESULT, KEY], names: ['data', 'setup', 'state'], to: [[KEY]] },
  { from: [KEY, 'default', RESULT], names: ['props'], to: [[KEY]] },
  { from: [KEY, 'default'], names: ['props'], to: [[KEY]] },
  { from: [KEY, RESULT], names: ['computed', 'getters'], to: [[KEY]] },
  { from: [KEY, 'get', RESULT], names: ['computed'], to: [[KEY]] },
  { from: [KEY, RESULT], names: ['methods'], to: [[KEY, RESULT]] },
  { names: ['contextType'], to: [['context']] },
  { names: ['defaultProps'], to: [['props']] },
]

/** How a React context is made, given a value, and read in JSX. It is its own provider too. */
export const CONTEXT = {
  consumer: 'Consumer',
  maker: 'createContext',
  prop: 'value',
  provider: 'Provider',
}

/** The functions that make a text of a collection. JSON shows no Set or Map. */
export const WRITES_JSON = 'JSON.stringify'
export const WRITES_TEXT = ['URLSearchParams', 'dump', 'inspect', 'safeDump', 'stringify']
