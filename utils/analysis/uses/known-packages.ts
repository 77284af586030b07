// Functions of packages that go through an object, or give it back inside their result.

import type { Passage } from './known-calls.ts'
import type { Listed } from './trail.ts'

/** By their qualified names. What they do with the items is not followed. */
export const GO_THROUGH = [
  /^(?:es-toolkit(?:\/compat)?|globalThis\._|lodash(?:-es)?|underscore)(?:$|[./](?:chain|each|entries|find(?:Key)?|flatMap|for(?:Each|In|Own)|keys|map|reduce|toPairs|values)(?:\.js)?$)/,
  /^(?:ramda|remeda)\.(?:entries|forEachObj(?:Indexed)?|keys|pipe|toPairs|values)(?:\.strict)?$/,
]

/** Typed versions of `Object.keys` and its like, from any package. */
export const TYPED_LISTINGS = new Map<string, Listed>([
  ['objectEntries', 'entries'],
  ['objectKeys', 'keys'],
  ['objectValues', 'values'],
])

const MAKE_SCHEMA = ['looseObject', 'object', 'strictObject', 'Struct']

export const PACKAGE_CALLS: Passage[] = [
  { names: MAKE_SCHEMA, only: /^(?:@effect\/schema|effect|yup)\b/, to: [['fields']] },
  { names: [...MAKE_SCHEMA, '.extend'], to: [['shape']] },
  { names: ['.shape'], to: [['fields']] },
  { names: ['enum', 'nativeEnum'], becomes: 'values', to: [['options']] },
  { names: ['clone', 'cloneDeep', 'mapValues', 'omit', 'omitBy', 'pickBy'] },
]

const SCHEMA_METHODS =
  'brand catchall concat describe extend merge meta noUnknown omit partial passthrough refine required shape strict strip superRefine'.split(
    ' ',
  )

/** By the key of a schema that has the collection: the methods whose result has it there too. */
export const KEEP_KEY = new Map([
  ['fields', SCHEMA_METHODS],
  ['shape', SCHEMA_METHODS],
])
