import { describe, expect, it } from 'vitest'

import { projectTable, reasonsOnDisk } from '../../support/on-disk.ts'
import { keeps, STRICT, swaps } from '../../support/pairs.ts'
import { projectsIn } from '../../support/project.ts'

const KEPT = '{ b: 1, a: 2 }'
const SORTED = '{ «b: 1», «a: 2» }'
const REACT =
  "import { createContext, lazy, memo, use, useEffect, useMemo, useRef, useState } from 'react'; "

/** In each code, `%` is an unsorted object. What strict safety keeps here, the default level sorts. */
function ends({ harmless = [], lost = [] }, start = '') {
  const rows = (codes, object) => codes.map(code => [code, start + code.replace('%', object)])
  const file = { filename: 'case.tsx' }
  swaps('sort-objects', rows(harmless, SORTED), { ...file, ...STRICT })
  keeps('sort-objects', rows(lost, KEPT), { ...file, ...STRICT })
  describe('by default', () => swaps('sort-objects', rows(lost, SORTED), file))
}

describe('syntax', () =>
  ends({
    harmless: [
      'const t = %; f(t.a, t[k], t?.b, k in t, !t, typeof t, t === u, t instanceof C)',
      'const t = %; if (t) f(t && u, t ? 1 : 2, (t, 1)); t; switch (t) { case t: }',
      'const { a, ...rest } = %; f(a, rest.b)',
      'const t = %; type T = keyof typeof t; type A = typeof t.a; export type { t }',
      'const t = %; f({ ...t }.a, Object.keys(t).length)',
      'const c = { t: % }; for (const k in c) f(k); f(Object.keys(c), c.t.a)',
      'const c = {}; c.t = %; f(c.t.a)',
      'const t = %, c = {}; for (const k in t) c[k] = 1; f(c.a)',
      'class C { #t = %; #u; m() { this.#u = this.#t; return this.#u.a } }',
    ],
    lost: [
      'f(`${%}`)',
      'f`${%}`',
      "f('' + %)",
      'x[%]',
      'let text; text += %',
      'const c = { __proto__: % }',
      "const t = %; eval('t')",
      'const t = %; f(t.valueOf())',
      'f({ [%]: 1 })',
      'f(...%)',
      'const [first] = %',
      'for (const item of %) f()',
      'class C extends (%) {}',
      'f(<p>{%}</p>)',
      'const c = { t: % }; f(c)',
      'undeclared = %',
      'window.t = %',
      'const c = { d: other }; c.d.t = %',
      'const c = { set t(value) { f(value) } }; c.t = %',
      'function g(c) { c.t = % }',
      'const t = %; for (const k in t) other[k] = 1',
      'class C { t = % }',
      'class C { m() { this.t = % } }',
      'class C { constructor(private t = %) {} }',
      'namespace N { export const t = % }',
      'module.exports = %',
    ],
  }))

describe('functions', () =>
  ends({
    harmless: [
      'const g = () => (%); f(g().a)',
      'const g = t => t; f(g(%).a, g.name)',
      'const g = t => t.a; g.call(null, %)',
      'const g = async () => (%), p = g().catch(f).finally(f); p.then(t => t.a)',
      'class C { private g(t) { return t.a } m() { this.g(%) } }',
      'const c = { g(t) { return t.a } }; c.g(%)',
      'const Menu = ({ t }) => t.a; <Menu t={%}></Menu>',
    ],
    lost: [
      'export const g = () => (%)',
      'const c = { g() { return % } }',
      'class C { g() { return % } }',
      'function* g() { return % }',
      'const Menu = () => (%); <Menu />',
      'const c = { Menu: () => (%) }; <c.Menu />',
      'const g = t => f(t); g(%)',
      'const g = (t, u) => f(u); g(...xs, %)',
      'const g = (t, u) => f(u); const h = g.bind(null, 1); h(%)',
      'function g() { f(this) } g.call(%)',
      'function g(done) { done ??= () => 1; done(%) }',
      'class C { g(t) { return t.a } m() { this.g(%) } }',
      'class C { @wrap #g(t) { return t.a } m() { this.#g(%) } }',
      'let g = t => t.a; [g] = others; g(%)',
      'const c = { g: t => t.a }; c.g = other; c.g(%)',
      'const c = { g: t => t.a, ...other }; c.g(%)',
      'function g() { f(this) } const c = { g, t: % }; c.g()',
      'load().then(() => (%))',
      'const g = async () => (%); g().then(f)',
      'function g(Menu) { return <Menu t={%} /> }',
      'class Menu extends Component {} <Menu t={%} />',
    ],
  }))

describe('containers', () =>
  ends({
    harmless: [
      'const c = [%]; f(c.length, c.includes(x), c.find(t => t.a).b, c.flat().map((t, i) => t.a))',
      'const c = [%].toSorted((t, u) => t.a - u.a); f(c.reduce((sum, t) => sum + t.a, 0))',
      'const c = []; c.push(%); for (const t of c) f(t.a)',
      'const c = new Map(); c.set(k, %); f(c.get(k).a)',
      'f(Object.keys(x).filter(f).map(() => (%))[0].a)',
      'f(Object.freeze(Object.assign({}, %)).a)',
      'f([].concat(Object.keys(%)).length)',
    ],
    lost: [
      '[%].join()',
      '[%][method]()',
      '[%].map(f)',
      '[%].map((t, i, all) => f(all))',
      '[%].sort((t, u) => f(u))',
      'f([%].reduce(first => first))',
      'other.push(%)',
      'other.map(() => (%))',
      'const c = new Map(); c.set(%, 1)',
      'Array.from([%], f)',
      'new Proxy(%, handler)',
      'Object.assign(other, %)',
      'other.concat(Object.keys(%)).length',
      "import { Set } from 'immutable'; Set(Object.keys(%))",
      'new Set(Object.keys(%)).unknown()',
      'const c = c.slice(); c.push(%)',
    ],
  }))

describe('state', () => {
  ends(
    {
      harmless: [
        'const [t, setT] = useState(() => (%)); setT(old => old.a); setT(); f(t.a)',
        'const [t, setT] = useState(); setT(%); f(t.a)',
        'const r = useRef(null); r.current = %; f(r.current.a)',
        'const t = useMemo(() => (%), []); useEffect(() => f(t.a), [t])',
        'const C = createContext(); <C value={%}></C>; f(use(C).a)',
        'const C = createContext(%); <C.Consumer>{t => t.a}</C.Consumer>',
        "import { ref } from 'vue'; const r = ref(%); f(r.value.a)",
        'const t = $state(%); f(t.a)',
      ],
      lost: [
        'const [t, setT] = useState(%); f(setT)',
        'const [t, setT] = useState(%); setT(old => f(old))',
        'const [t, setT] = useOther(); setT(%)',
        'const r = useRef(other); r.current = %',
        'const C = createContext(%); <C.Consumer>{f}</C.Consumer>',
        "import { ref } from 'laundry'; ref(%)",
        'reactive(%)',
      ],
    },
    REACT,
  )
  keeps('sort-objects', [
    ['an updater that lists it', `const [t, setT] = useState(${KEPT}); setT(t => Object.keys(t))`],
    ['a comparator that lists it', `[${KEPT}].sort((t, u) => g(Object.keys(u)))`],
    ['a promise in a variable', `const p = Promise.resolve(${KEPT}); p.then(t => Object.keys(t))`],
  ])
})

describe('receivers', () =>
  ends({
    harmless: [
      'new Response(body, %)',
      'node.addEventListener(type, f, %)',
      'new Intl.NumberFormat(locale, %)',
      'date.toLocaleDateString(locale, %)',
      'Object.hasOwn(%, k)',
      'expect([%]).not.toStrictEqual(x)',
      'expect(g).toHaveBeenCalledWith(1, { t: % })',
      "import assert from 'node:assert/strict'; assert.deepEqual(%, x)",
      '<div style={%} />',
    ],
    lost: [
      'fetch(%)',
      'fetch(url, { body: % })',
      'fetch(url, { body: JSON.stringify(%) })',
      "import { fetch } from 'laundry'; fetch(url, %)",
      'expect(%).toMatchSnapshot()',
      'f(expect(%))',
      'expect(new Map(Object.entries(%))).toEqual(x)',
      '<div other={%} />',
      '<Tile style={%} />',
      '<my-tile style={%} />',
    ],
  }))

describe('other lists', () => {
  const members = "«B = 'b'», «A = 'a'»"
  swaps('sort-enums', [['read by name', `enum E { ${members} } let e: E | E.A = E.B`]], STRICT)
  keeps('sort-enums', [['passed on', "enum E { B = 'b', A = 'a' } f(E)"]], STRICT)
  keeps('sort-objects', [['a global of a script', `var t = ${KEPT}`]], {
    ...STRICT,
    parserOptions: { sourceType: 'script' },
  })
})

const setup = { rules: { 'sort-objects': [] }, ...STRICT }

function projects(object, rows) {
  projectTable(
    rows.map(([first, second = '', more]) => [
      `${first} | ${second} ${Object.values(more ?? {}).join(' | ')}`,
      { 'a.tsx': first.replace('%', object), 'b.tsx': second, ...more },
    ]),
    setup,
  )
}

const EXPORTED = ['export const t = %', "import { t } from './a'; f(t.a)"]
const ARGUMENT = "import { g } from './b'; f(g(%).a)"
const PROP = "import M from './b'; <M t={%} />"
const vue = script => ({ 'M.vue': `${script}<template><p>{{ t.a }}</p></template>` })

describe('in a project, what has only harmless ends is sorted', () =>
  projects(SORTED, [
    EXPORTED,
    [...EXPORTED, { 'package.json': '{ "name": "p", "main": "a.tsx", "private": true }' }],
    ['export const t = %', "export * from './a'", { 'c.ts': "f(require('./b').t.a)" }],
    ['module.exports = { t: % }', "f(require('./a').t.a)"],
    [ARGUMENT, 'export const g = t => t'],
    [ARGUMENT, 'export function g(t) { return { ...t } }'],
    ["import { C } from './b'; new C(%)", 'export class C { constructor({ a }) {} }'],
    [PROP, `${REACT}export default memo(({ t }) => t.a)`],
    [`${REACT}const M = lazy(() => import('./b')); <M t={%} />`, 'export default ({ t }) => t.a'],
    ["import C from './b'; <C value={%} />", `${REACT}export default createContext()`],
    ["import M from './M.vue'; <M t={%} />", '', vue("<script setup>defineProps(['t'])</script>")],
  ]))

describe('in a project, all else stays', () =>
  projects(KEPT, [
    ['export const t = %', "import { u } from './a'"],
    ['export default %', "export * from './a'"],
    ['export const t = %', "export * from './a'"],
    ['export const t = %', "import { t } from './a'; f(t)"],
    [...EXPORTED, { 'package.json': '{ "name": "p", "main": "a.tsx" }' }],
    ['export const g = () => (%)', "import { g } from './a'; g().a"],
    [ARGUMENT, 'export const g = t => f(t)'],
    [ARGUMENT, 'let last; export const g = t => (last ??= t)'],
    [ARGUMENT, 'export const g = memoize(t => t.a)'],
    [ARGUMENT, "export { g } from 'laundry'"],
    ["import { g } from './b'; g.bind(null, 1)(%)", 'export const g = (t, u) => f(u)'],
    ["import { c } from './b'; c.t = %", 'export const c = {}'],
    ["import { C } from './b'; new C(%)", 'export class C { constructor(t) { this.t = t } }'],
    [PROP, 'export default ({ t, ...rest }) => <Other {...t} />'],
    ["import M from './M.vue'; <M u={%} />", '', vue("<script setup>defineProps(['t'])</script>")],
    ["import M from './M.vue'; <M t={%} />", '', vue('<script>export default {}</script>')],
  ]))

describe('explain says where it left sight', () => {
  const makeProject = projectsIn('strict')
  it.each([
    ["import { plan } from 'laundry'; plan(%)", '', 'it is passed to "plan" from "laundry"'],
    ['registry.steps = %', '', 'it is stored in "registry"'],
    ['\nthrow %', '', 'it is used on line 2'],
    ['export default %', '', 'no file of the project imports it'],
    ['export default () => (%)', '', 'an exported function returns it'],
    ['export default %', "import t from './a'\nshow(t)", 'at b.ts:2 it is passed to "show"'],
    ['export default %', "export { default } from './a'", 'a published package', 'b.ts'],
  ])('%s | %s', (first, second, words, main?) => {
    const files = { 'a.ts': first.replace('%', KEPT), 'b.ts': second }
    const cwd = makeProject({ ...files, 'package.json': JSON.stringify({ name: 'p', main }) }, [])
    expect(reasonsOnDisk(cwd, 'a.ts', setup)).toMatchObject([
      { text: expect.stringContaining(words) },
    ])
  })
})
