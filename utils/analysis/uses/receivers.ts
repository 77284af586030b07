// Calls and props that are known to read a value by name, or not at all. Strict safety sorts what
// they get. A new row would add reports to code that is accepted today, so this table stays as it is.

export interface Receiver {
  argument: 'any' | number
  /** By its qualified name. */
  call: RegExp
  /** For the manual. */
  description: string
  /** The keys under which the collection may lie in the argument, joined by `/`. By default, none. */
  path?: RegExp
}

const ANY_DEPTH = /^/

/** A matcher after `expect(…)` that does not mind the order of keys. */
export const DEEP_EQUALITY =
  /^\?(?:\.(?:deep|not|rejects|resolves|to))*\.(?:eql|to(?:Strict)?Equal|toMatchObject|toContainEqual|toHaveBeen(?:Last|Nth)?CalledWith)$/

export const EXPECT =
  /^(?:@jest\/globals|@playwright\/test|bun:test|chai|globalThis|vitest)\.expect$/

export const RECEIVERS: Receiver[] = [
  {
    description: 'The options of `fetch`, `new Request` and `new Response`',
    argument: 1,
    call: /^globalThis\.(?:window\.)?(?:fetch|Request|Response)$/,
  },
  {
    description: 'The options of `addEventListener` and `removeEventListener`',
    argument: 2,
    call: /\.(?:add|remove)EventListener$/,
  },
  {
    description: 'The options of `Intl`, and of `toLocaleString` and its like',
    argument: 1,
    call: /^globalThis\.Intl\.\w+$|\.toLocale(?:Date|Time)?String$/,
  },
  {
    description:
      'What `Array.isArray`, `Boolean` and `Object.hasOwn` test, and the values in what `Object.keys` lists',
    argument: 0,
    call: /^globalThis\.(?:Array\.isArray|Boolean|Object\.(?:hasOwn|keys))$/,
    path: ANY_DEPTH,
  },
  {
    description: "The dependencies of React's hooks",
    argument: 1,
    call: /^(?:globalThis\.React|preact\/hooks|react)\.use(?:Callback|(?:Layout)?Effect|Memo)$/,
    path: ANY_DEPTH,
  },
  {
    description:
      'Both sides of `toEqual`, `toMatchObject`, `toHaveBeenCalledWith`, `assert.deepEqual` and their like',
    argument: 'any',
    call: new RegExp(
      `${DEEP_EQUALITY.source}|^(?:node:)?assert(?:[./]strict)?\\.deep(?:Strict)?Equal$`,
    ),
    path: ANY_DEPTH,
  },
]

/** The prop of a plain element, such as `<div>`, that is read by name. */
export const STYLE_PROP = 'style'

/** Functions of React that give a component with the props of the one that they get. */
export const WRAPS_COMPONENT =
  /^(?:globalThis\.React|preact\/compat|react)\.(?:forwardRef|lazy|memo)$/
