// Where well-known functions, methods and component options put a value that they are given.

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
  /** The way to the value in the argument. By default, it is the argument or anywhere in it. */
  from?: Path
  /**
   * What has the value afterwards, if that is not the result. `first argument` is the result too,
   * `members` are those of a component, and `state` is the `a` of `const [a, setA] = …`.
   */
  into?: 'first argument' | 'members' | 'receiver' | 'state'
  /** The name of a method starts with a dot. */
  names: string[]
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

const LANGUAGE: Passage[] = [
  { argument: 'any', into: 'first argument', names: ['Object.assign'] },
  { from: [KEY], names: ['Object.values'], to: IN_ARRAY },
  { from: [KEY], names: ['Object.entries'], to: [[ANY_KEY, '1']] },
  { from: [ITEM, ITEM], names: ['Object.fromEntries'], to: IN_ARRAY },
  { from: [ITEM, ITEM], names: ['Map'], to: IN_MAP },
  { from: [RESULT, ITEM], names: ['.flatMap'], to: IN_ARRAY },
  { from: [RESULT], names: ['.flatMap', '.from', '.map'], to: IN_ARRAY },
  { from: [RESULT], names: ['.catch', '.then'] },
  { from: [ITEM], names: ['.concat'], to: IN_ARRAY },
  { names: ['.concat', '.fill', '.toSpliced', '.with'], to: IN_ARRAY },
  { into: 'receiver', names: ['.add', '.push', '.splice', '.unshift'], to: IN_ARRAY },
  { into: 'receiver', names: ['.set'], to: IN_MAP },
  { names: ['Array.from', 'Promise.all', 'Promise.resolve', 'Proxy', 'Set', 'structuredClone'] },
  { names: ['Object.create', 'Object.freeze', 'Object.preventExtensions', 'Object.seal'] },
  { names: ['Object.setPrototypeOf'] },
]

const REACT: Passage[] = [
  // A context stands for its value.
  { names: ['createContext', 'use', 'useCallback', 'useContext', 'useDeferredValue'] },
  { from: [RESULT], names: ['useMemo'] },
  { from: [RESULT], names: ['useReducer', 'useState'], to: [['0']] },
  { argument: 1, names: ['useReducer'], to: [['0']] },
  { names: ['useState'], to: [['0']] },
  { names: ['useRef'], to: [['current']] },
  { from: [RESULT], into: 'members', names: ['.setState'], to: [['state']] },
  { into: 'members', names: ['.setState'], to: [['state']] },
  { from: [RESULT], into: 'state', names: [STATE_SETTER] },
  { into: 'state', names: [STATE_SETTER] },
]

const VUE: Passage[] = [
  { names: ['markRaw', 'reactive', 'readonly', 'shallowReactive', 'toRaw', 'toValue', 'unref'] },
  { names: ['ref', 'shallowRef'], to: IN_REF },
  { from: [RESULT], names: ['computed'], to: [...IN_REF, [RESULT]] },
  { from: [KEY], names: ['toRefs'], to: [[KEY, 'value'], [KEY]] },
  { argument: 1, from: [KEY, RESULT], into: 'members', names: ['withDefaults'], to: [[KEY]] },
  { argument: 1, from: [KEY], into: 'members', names: ['withDefaults'], to: [[KEY]] },
]

const SVELTE: Passage[] = [
  {
    names: [
      '$bindable',
      '$derived',
      '$state',
      '$state.raw',
      '$state.snapshot',
      'readable',
      'writable',
    ],
  },
  { from: [RESULT], names: ['$derived.by'] },
]

const SIGNALS: Passage[] = [
  { names: ['createSignal'], to: [['0', RESULT]] },
  { from: [RESULT], names: ['createMemo'], to: [[RESULT]] },
  { names: ['signal'], to: [['value'], [RESULT]] },
  { names: ['useSignal'], to: [['value']] },
]

export const KNOWN_CALLS = [...LANGUAGE, ...REACT, ...VUE, ...SVELTE, ...SIGNALS]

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
