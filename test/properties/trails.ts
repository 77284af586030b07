import fc from 'fast-check'

/**
 * Programs that make an unsorted collection, pass it along a trail of steps, and use it.
 * A step or a use is a function of `from`, the expression that holds the collection so far.
 * A step gives `[statements, expression]`. A `#` in a name becomes the number of the step.
 */

/** Only the collection has these keys, so the output shows whether it was sorted. */
export const KEYS = /\bkey[A-Z]\b/g

const SOURCES = {
  enum: ['object', "enum Made { keyC = 'c', keyA = 'a', keyB = 'b' }", 'Made'],
  map: ['map', '', "new Map([['keyC', 3], ['keyA', 1], ['keyB', 2]])"],
  object: ['object', '', '({ keyC: 3, keyA: 1, keyB: 2 })'],
  set: ['set', '', "new Set(['keyC', 'keyA', 'keyB'])"],
}

const COMMON_STEPS = {
  and: from => ['', `(log && ${from})`],
  'arrow result': from => [`const get# = () => ${from}`, 'get#()'],
  as: from => ['', `(${from} as any)`],
  assignment: from => [`let v#; v# = ${from}`, 'v#'],
  choice: from => ['', `(log ? ${from} : null)`],
  'constructor parameter': from => [
    `class C# { constructor(p) { this.held = p } }; const c# = new C#(${from})`,
    'c#.held',
  ],
  'default in a pattern': from => [`const { v# = ${from} } = {}`, 'v#'],
  'default of a parameter': from => [`function f#(p = ${from}) { return p }`, 'f#()'],
  'destructured property': from => [`const o# = { v#: ${from} }; const { v# } = o#`, 'v#'],
  field: from => [`class C# { held = ${from} }; const c# = new C#()`, 'c#.held'],
  'field through this': from => [
    `class C# { held = ${from}; read() { return this.held } }`,
    'new C#().read()',
  ],
  freeze: from => ['', `Object.freeze(${from})`],
  'in an array': from => [`const a# = [${from}]`, 'a#[0]'],
  'logical assignment': from => [`let v#; v# ??= ${from}`, 'v#'],
  'nested property': from => [`const o# = { inner: { held: ${from} } }`, 'o#.inner.held'],
  'non-null': from => ['', `${from}!`],
  nullish: from => ['', `(exports.none ?? ${from})`],
  or: from => ['', `(${from} || null)`],
  parameter: from => [`function f#(_, p) { return p }`, `f#(0, ${from})`],
  'parameter in a pattern': from => [`const f# = ({ held }) => held`, `f#({ held: ${from} })`],
  'private field': from => [
    `class C# { private held = ${from}; get value() { return this.held } }`,
    'new C#().value',
  ],
  property: from => [`const o# = { held: ${from} }`, 'o#.held'],
  prototype: from => [`function P#() {}; P#.prototype.held = ${from}`, 'new P#().held'],
  'prototype through this': from => [
    `function P#() {}; P#.prototype.held = ${from}; P#.prototype.read = function () { return this.held }`,
    'new P#().read()',
  ],
  result: from => [`function f#() { return ${from} }`, 'f#()'],
  satisfies: from => ['', `(${from} satisfies object)`],
  'static field': from => [`class C# { static held = ${from} }`, 'C#.held'],
  'this in a class': from => [
    `class C# { constructor() { this.held = ${from} } read() { return this.held } }`,
    'new C#().read()',
  ],
  'this in a function': from => [
    `function P#() { this.held = ${from} }; const p# = new P#()`,
    'p#.held',
  ],
  variable: from => [`const v# = ${from}`, 'v#'],
}

const STEPS = {
  map: {
    copy: from => ['', `new Map(${from})`],
    'copy by forEach': from => [
      `const m# = new Map(); ${from}.forEach((value, key) => { m#.set(key, value) })`,
      'm#',
    ],
    'copy by loop': from => [
      `const m# = new Map(); for (const [key, value] of ${from}) m#.set(key, value)`,
      'm#',
    ],
    'copy by spread': from => ['', `new Map([...${from}])`],
    'copy through an object': from => ['', `new Map(Object.entries(Object.fromEntries(${from})))`],
  },
  object: {
    assign: from => ['', `Object.assign({}, ${from})`],
    'assign onto a variable': from => [`const o# = {}; Object.assign(o#, ${from})`, 'o#'],
    'copy by forEach': from => [
      `const o# = {}; Object.entries(${from}).forEach(([key, value]) => { o#[key] = value })`,
      'o#',
    ],
    'copy by fromEntries': from => ['', `Object.fromEntries(Object.entries(${from}))`],
    'copy by loop': from => [
      `const s# = ${from}; const o# = {}; for (const key in s#) o#[key] = s#[key]`,
      'o#',
    ],
    'copy by map': from => [
      '',
      `Object.fromEntries(Object.entries(${from}).map(([key, value]) => [key, value]))`,
    ],
    rest: from => [`const { none#, ...o# } = ${from}`, 'o#'],
    spread: from => ['', `({ ...${from} })`],
  },
  set: {
    copy: from => ['', `new Set(${from})`],
    'copy by filter': from => ['', `new Set(Array.from(${from}).filter(key => key !== 'none'))`],
    'copy by loop': from => [`const s# = new Set(); for (const key of ${from}) s#.add(key)`, 's#'],
    'copy by spread': from => ['', `new Set([...${from}])`],
  },
}

const ITERATIONS = [
  from => `[...${from}]`,
  from => `Array.from(${from})`,
  from => `[...${from}.keys()]`,
  from => `Array.from(${from}.values())`,
  from => `[...${from}.entries()]`,
]

/** Expressions that give the items of a collection as an array. */
const LISTINGS = {
  map: ITERATIONS,
  object: [
    from => `Object.keys(${from})`,
    from => `Object.values(${from})`,
    from => `Object.entries(${from})`,
    from => `Object.getOwnPropertyNames(${from})`,
    from => `Reflect.ownKeys(${from})`,
  ],
  set: ITERATIONS,
}

const ARRAY_STEPS = [
  items => items,
  items => `${items}.map(item => String(item))`,
  items => `${items}.filter(item => item !== 0)`,
  items => `${items}.flatMap(item => [item])`,
  items => `${items}.concat([])`,
  items => `[...${items}]`,
]

const ARRAY_USES = {
  blind: [
    items => `log(${items}.length)`,
    items => `const items = ${items}; log(items.length, items.includes(1))`,
    items => `log(Math.max(...${items}), 0)`,
    items => `log(${items}.some(item => item === 1))`,
    items => `log(${items}.every(item => item !== 1))`,
    items => `log(${items}.sort())`,
    items => `log(${items}.toSorted())`,
    items => `log(new Set(${items}).size)`,
    items => `let sum = 0; for (const item of ${items}) sum += 1; log(sum)`,
  ],
  shows: [
    items => `log(${items})`,
    items => `log(${items}.join())`,
    items => `log(${items}[0])`,
    items => `const items = ${items}; log(items.length, items.at(-1))`,
    items => `const [first] = ${items}; log(first)`,
    items => `log(${items}.find(item => item))`,
    items => `log(${items}.sort(() => 0))`,
    items => `log([...new Set(${items})])`,
    items => `${items}.some(item => log(item))`,
    items => `let last; ${items}.every(item => (last = item)); log(last)`,
    items => `log(${items}.map(item => log(item)).length)`,
    items => `log(${items}.filter((_, index) => index === 0).sort())`,
    items => `log(Object.fromEntries(${items}.map((item, index) => [item, index])))`,
    items => `log(Object.fromEntries(${items}.map(item => ['same', item])))`,
    items => `let text = ''; for (const item of ${items}) text += item; log(text)`,
    items => `const at = {}; ${items}.forEach((item, index) => { at[item] = index }); log(at)`,
    items =>
      `const at = {}; let n = 0; for (const item of ${items}) { n += 1; at[item] = n }; log(at)`,
    items => `const at = {}; for (const item of ${items}) { at[item] = 1; break }; log(at)`,
  ],
}

const ITERATING_USES = [
  from => `for (const item of ${from}) log(item)`,
  from => `const [first] = ${from}; log(first)`,
  from => `${from}.forEach(item => log(item))`,
  from => `log(${from}.keys().next().value)`,
  from => `function* each() { yield* ${from} }; log([...each()])`,
]

const DIRECT_USES = {
  map: {
    blind: [from => `log(${from}.get('key' + 'A'))`, from => `log(${from}.size)`],
    shows: ITERATING_USES,
  },
  object: {
    blind: [
      from => `log(${from}['key' + 'A'])`,
      from => `log('none' in ${from})`,
      from => `log(${from})`,
      from => `export const shared = ${from}; log(shared)`,
    ],
    shows: [
      from => `for (const key in ${from}) log(key)`,
      from => `function show(p) { log(Object.keys(p)) }; show(${from})`,
      from => `log(JSON.stringify(${from}) < '{"key' + 'B')`,
      from => `log(JSON.stringify({ inner: ${from} }) < '{"inner":{"key' + 'B')`,
      from => `const seen = new Map(); seen.set(JSON.stringify(${from}), 1); log([...seen])`,
    ],
  },
  set: {
    blind: [from => `log(${from}.has('key' + 'A'))`, from => `log(${from}.size)`],
    shows: ITERATING_USES,
  },
}

const oneOf = values => fc.constantFrom(...values)

function useOf(kind, care) {
  const listed = fc
    .tuple(oneOf(LISTINGS[kind]), oneOf(ARRAY_STEPS), oneOf(ARRAY_USES[care]))
    .map(parts => from => parts.reduce((text, part) => part(text), from))
  return fc.oneof(oneOf(DIRECT_USES[kind][care]), listed, listed)
}

function write([, declaration, made], steps, use) {
  const lines = [declaration]
  let from = made
  for (const [index, step] of steps.entries()) {
    const [statements, expression] = step(from).map(text => text.replaceAll('#', index))
    lines.push(statements)
    from = expression
  }
  return `${[...lines, use(from)].filter(Boolean).join(';\n')};\n`
}

/** For each kind of collection, programs whose use shows its order, or is `blind` to it. */
export function programsWith(care) {
  return Object.entries(SOURCES).map(([name, source]) => {
    const [kind] = source
    const steps = fc.array(oneOf(Object.values({ ...COMMON_STEPS, ...STEPS[kind] })), {
      maxLength: 4,
    })
    return [name, fc.tuple(steps, useOf(kind, care)).map(parts => write(source, ...parts))]
  })
}

/**
 * Ways from one file into the next. Each gives the last statement of the one, the first of the
 * other, the expression there, and maybe a file between the two. `$` is the path of the first.
 */
const BORDERS = [
  from => [`export const out = ${from}`, "import { out as got } from '$'", 'got'],
  from => [`export default ${from}`, "import got from '$'", 'got'],
  from => [`const out = ${from}; export { out as x }`, "import * as all from '$.js'", 'all.x'],
  from => [`exports.out = ${from}`, "const { out: got } = require('$')", 'got'],
  from => [
    `export const out = ${from}`,
    "import { out as got } from '$-b'",
    'got',
    "export * from '$'",
  ],
  from => [
    `export const out = ${from}`,
    "import { out as got } from '$'; import { wrap } from '$-b'",
    'wrap(got).held',
    'export const wrap = held => ({ held })',
  ],
  from => [
    `import { box } from '$-b'; box.held = ${from}`,
    "import '$'; import { box as got } from '$-b'",
    'got.held',
    'export const box = {}',
  ],
]

function writeProject([, declaration, made], legs, use) {
  const files = {}
  let [start, from] = [declaration, made]
  for (const [index, [step, border]] of legs.entries()) {
    const [statements, expression] = step(from).map(text => text.replaceAll('#', index))
    const parts = border(expression).map(text => text.replaceAll("'$", `'./m${index}`))
    files[`m${index}.ts`] = [start, statements, parts[0]].join(';\n')
    if (parts[3]) files[`m${index}-b.ts`] = parts[3]
    ;[, start, from] = parts
  }
  return { ...files, 'main.ts': `${start};\n${use(from)}` }
}

/** The same as `programsWith`, with each step in a file of its own. `main.ts` has the use. */
export function projectsWith(care) {
  return fc.oneof(
    ...Object.values(SOURCES).map(source => {
      const [kind] = source
      const step = oneOf(Object.values({ ...COMMON_STEPS, ...STEPS[kind] }))
      const legs = fc.array(fc.tuple(step, oneOf(BORDERS)), { maxLength: 3, minLength: 1 })
      return fc.tuple(legs, useOf(kind, care)).map(parts => writeProject(source, ...parts))
    }),
  )
}

/** Ways to hand a value to code that the analysis cannot see. `log` and `h` are such code. */
const LEAKS = [
  from => `show(${from})`,
  from => `show({ inner: [${from}] })`,
  from => `show(() => ${from})`,
  from => `outside.held = ${from}; show(outside)`,
  from => `outside.list.push(${from}); show(outside)`,
  from => `try { throw ${from} } catch (error) { show(error) }`,
  from => `show\`\${${from}}\``,
  from => `[${from}].forEach(show)`,
  from => `show(new Map().set(${from}, 1))`,
  from => `show(Object.assign(outside, { held: ${from} }))`,
  from => `(function () { show(this) }).call(${from})`,
  from => `(function () { show(arguments) })(${from})`,
  from => `Promise.resolve(${from}).then(show)`,
  from => `show(new (class { held = ${from} })())`,
]

/** Programs that give the collection to `show`, or store it in `outside`. */
export function leakingPrograms() {
  return fc.oneof(
    ...Object.values(SOURCES).map(source => {
      const step = oneOf(Object.values({ ...COMMON_STEPS, ...STEPS[source[0]] }))
      const steps = fc.array(step, { maxLength: 3 })
      return fc.tuple(steps, oneOf(LEAKS)).map(parts => write(source, ...parts))
    }),
  )
}
