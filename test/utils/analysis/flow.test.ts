import { describe } from 'vitest'
import vueParser from 'vue-eslint-parser'

import { WRITES_TEXT } from '../../../utils/analysis/uses/known-calls.ts'
import { KEEP_KEY, TYPED_LISTINGS } from '../../../utils/analysis/uses/known-packages.ts'
import { keeps, STRICT, swaps } from '../../support/pairs.ts'

/** In each code, `%` stands for the items of the collection. */
function uses(rule, items, { observed, unobserved = [] }, more) {
  const rows = (codes, text) =>
    codes.map(code => [code.slice(0, 200), code.replace('%', text), more])
  keeps(rule, rows(observed, items.replace(/[«»]/g, '')))
  swaps(rule, rows(unobserved, items))
}

const OBJECT = '{ «b: 1», «a: 2» }'
const ZOD = "import { z } from 'zod'; "
const withTable = codes => codes.map(code => `const t = %; ${code}`)

describe('an object is followed', () =>
  uses('sort-objects', OBJECT, {
    observed: [
      'let t; t ??= %; f(Object.keys(t))',
      'function g(t = %) { return Object.keys(t) }',
      'const { x, ...t } = %; f(Object.keys(t))',
      'const t = {}; Object.assign(t, %); f(Object.keys(t))',
      'const c = { d: { t: % } }, { d: { t } } = c; f(Object.keys(t))',
      'const c = {}, d = c; d.t = %; f(Object.keys(c.t))',
      'const c = { t: % }; f(Object.keys(c[name]))',
      'const c = { t: % }; for (const t of Object.values(c)) f(Object.keys(t))',
      'const c = { t: % }; Object.entries(c).forEach(([, t]) => f(Object.keys(t)))',
      'const c = { get t() { return % } }; f(Object.keys(c.t))',
      'const c = { t: %, u() { return Object.keys(this.t) } }',
      'const c = [%], [...d] = [0, ...c]; f(Object.keys(d.filter(Boolean).at(-1)))',
      'const c = []; c.push(%); f(Object.keys(c[0]))',
      'class C { #t = %; m() { return Object.keys(this.#t) } }',
      'class C { m() { return % } n() { return Object.keys(this.m()) } }',
      'class C { constructor(private t) {} m() { const { t } = this; f(Object.keys(t)) } } new C(%)',
      'function C() {} C.prototype.t = %; f(Object.keys(new C().t))',
      'module.exports.t = %; f(Object.keys(exports.t))',
      'namespace N { export const t = % } f(Object.keys(N.t))',
      'const g = async () => (%); f(Object.keys(await g()))',
      'const g = async () => (%); g().then(t => Object.keys(t))',
      'const g = () => (%); f(Object.keys(g.bind(x).call(y)))',
      'const g = (x, ...rest) => Object.keys(rest[0]); g(1, %)',
      'const g = (x, t) => Object.keys(t); g.apply(null, [1, %])',
      'function g() { return Object.keys(arguments[0]) } g(%)',
      'const g = t => Object.keys(t); g(...[%])',
      'f(Object.keys(xs.map(() => (%))[0]))',
      'const t = useMemo(() => (%), []); f(Object.keys(t))',
      "import { useState as use } from 'react'; const [t] = use(%); f(Object.keys(t))",
      'const { keys } = Object; f(keys((0, %)))',
      'f(Object.keys(JSON.parse(JSON.stringify(%))))',
      'let t = %; f(Object.keys((t ??= other)))',
      'let t = %; while (more()) t = { next: t }',
      'const t = %, p = { t }, q = { p }, r = { q }, s = { r }; f(Object.keys(s.r.q.p.t))',
      'const t = %, c = [[[[[[[[t]]]]]]]]; f(Object.keys(c[0][0][0][0][0][0][0][0]))',
      'const t = %, c = [[[[[[[[t]]]]]]]]; md5(JSON.stringify(c))',
    ],
    unobserved: [
      'export const t = %; f(t, t[key], t.a)',
      'const c = { t: %, u: {} }; f(Object.keys(c.u), Object.keys(c))',
      'const g = (t, u) => Object.keys(u); g(%, x)',
      'class C { t = %; m() { return Object.keys(this.u) } }',
      'const t = %; f(Object.keys(t && other), Object.keys(t ? x : y))',
      'const Object = other; f(Object.keys(%))',
      'const t = %, c = [[[[[[[[t]]]]]]]]; f(Object.keys(c[0]))',
      `const t = %; ${'t.a;'.repeat(12_000)}`,
    ],
  }))

describe('through what holds it', () =>
  uses('sort-objects', OBJECT, {
    observed: [
      '[%].reduce((all, t) => [...all, ...Object.keys(t)], [])',
      'f(Object.keys([%].reduce((all, t) => ({ ...all, ...t }), {})))',
      'f(Object.keys(xs.reduce((counts, x) => (counts[x]++, counts), %)))',
      '[%].map(Object.values)',
      'const c = {}; (c[k] ??= []).push(%); f(Object.keys(c.k[0]))',
      'const m = new Map(); m.get(k).push(%); f(Object.keys(m.get(k)[0]))',
      'class C { constructor(readonly t = %) {} } f(Object.keys(new C().t))',

      'f(Object.keys([[%]].flat()[0]))',
      'f(Object.keys([%].flat()[0]))',
      'f(Object.keys(xs.flatMap(() => [%])[0]))',
      'f(Object.keys(xs.concat(%)[0]))',
      'f(Object.keys(Array.from(xs, () => (%))[0]))',
      'for (const [, t] of [%].entries()) f(Object.keys(t))',
      'f(Object.keys(new Map([[k, %]]).get(k)))',
      'const m = new Map(); m.set(k, %); for (const [, t] of m) f(Object.keys(t))',
      'const s = new Set(); s.add(%); s.forEach(t => f(Object.keys(t)))',
      'f(Object.keys(Object.fromEntries(xs.map(x => [x, %])).k))',
      'function* g() { yield % } for (const t of g()) f(Object.keys(t))',
      'function* g() { yield* [%] } for (const t of g()) f(Object.keys(t))',
      'const [t] = await Promise.all([load().catch(() => (%))]); f(Object.keys(t))',
      'function g(done) { done(%) } g(t => f(Object.keys(t)))',
      'const text = JSON.stringify(%); f(Object.keys(JSON.parse(text)))',
      "import { map } from 'lodash'; map(%, f)",
      "const each = require('lodash/forEach'); each(%, f)",
    ],
    unobserved: [
      '[%].reduce((sum, t) => sum + t.a, 0)',
      '[{ t: % }].map(Object.values)',
      'f(Object.keys(xs.map(() => (%))))',
      'const m = new Map([[k, %]]); f([...m.keys()], m.get(k).a)',
      'function g(done) { done(%) } g((t, u) => f(Object.keys(u)))',
      "import { map, pick } from 'lodash'; pick(%, map(xs, f))",
    ],
  }))

describe('through a package that lists it or gives it back', () =>
  uses('sort-objects', OBJECT, {
    observed: [
      "import _ from 'lodash'; _(%).map(f)",
      "const { chain } = require('underscore'); chain(%).map(f)",
      "import * as R from 'remeda'; R.pipe(%, R.entries())",
      "import { keys as list } from 'ramda'; list(%)",
      ...[...TYPED_LISTINGS.keys()].map(name => `import { ${name} as g } from 'any'; f(g(%))`),
      ...KEEP_KEY.get('shape').map(
        name => `${ZOD}const s = z.object(%); f(Object.keys(s.${name}().shape))`,
      ),
      "import * as yup from 'yup'; f(Object.keys(yup.object(%).required().fields))",
      "import { Schema } from 'effect'; f(Object.keys(Schema.Struct(%).fields))",
      `${ZOD}const s = z.nativeEnum(%); f(s.options[0])`,
      `${ZOD}const { options: [first] } = z.enum(%)`,
    ],
    unobserved: [
      "import _ from 'lodash'; _.size(%)",
      "import * as R from 'remeda'; R.prop(%, k)",
      "import { objectKeys } from 'any'; f(objectKeys(%).length)",
      'const objectKeys = t => t.a; f(objectKeys(%))',
      `${ZOD}const s = z.object(%); f(s, s.shape.a, Object.keys(s.parse(x)))`,
      `${ZOD}const s = z.enum(%); f(s, s.options.includes(x))`,
    ],
  }))

describe('through the state of a component', () =>
  uses(
    'sort-objects',
    OBJECT,
    {
      observed: [
        'const [t, setT] = useState(); setT(%); f(Object.keys(t))',
        'const [t, setT] = useState(); setT(() => (%)); f(Object.keys(t))',
        'const [t] = React.useReducer(g, %); f(Object.keys(t))',
        'const C = createContext(%); f(Object.keys(useContext(C)))',
        'const C = createContext(); <C.Provider value={%} />; f(Object.keys(useContext(C)))',
        'const C = createContext(); <C value={%} />; f(Object.keys(use(C)))',
        'const C = createContext(%); <C.Consumer> {t => Object.keys(t)}</C.Consumer>',
        'class C { m() { this.setState({ t: % }); f(Object.keys(this.state.t)) } }',
        'class C { render() { return Object.keys(this.props.t) } } <C t={%} />',
        'const t = signal(%); f(Object.keys(t()))',
        'const t = $derived.by(() => (%)); f(Object.keys(t))',
        'const { t } = toRefs(reactive({ t: % })); f(Object.keys(t.value))',
        "defineStore('s', { getters: { u: s => Object.keys(s.t) }, state: () => ({ t: % }) })",
      ],
      unobserved: [
        'const [t, setT] = useState(); setT(%); f(t.a, Object.keys(u))',
        'const C = createContext(); <C.Provider value={%} />; f(useContext(C).a)',
        'const C = createContext(); <C other={%} />; f(Object.keys(use(C)))',
        'const C = createContext(%); <C.Provider>{t => Object.keys(t)}</C.Provider>',
        'class C { m() { this.setState({ t: % }); f(Object.keys(this.state.u)) } }',
      ],
    },
    { filename: 'case.tsx' },
  ))

describe('into the props of a component', () =>
  uses(
    'sort-objects',
    OBJECT,
    {
      observed: [
        'const Menu = ({ t }) => Object.keys(t); <Menu t={%} />',
        'const Menu = props => Object.keys(props); <Menu {...%} />',
      ],
      unobserved: ['const Menu = ({ u }) => Object.keys(u); <Menu t={%} />'],
    },
    { filename: 'case.tsx' },
  ))

describe('into a Vue template', () =>
  uses(
    'sort-objects',
    OBJECT,
    {
      observed: [
        '<script setup>const t = %</script><template><p v-for="x in t" /></template>',
        '<script setup>const t = ref(%)</script><template><p v-for="x in t" /></template>',
        '<script setup>const t = ref(); t.value = %</script><template><p v-for="x in t" /></template>',
        '<script setup>withDefaults(defineProps(), { t: () => (%) })</script><template><p v-for="x in t" /></template>',

        '<script setup>const t = computed(() => (%))</script><template><p v-for="x in t" /></template>',
        '<script>export default { data: () => ({ t: % }) }</script><template><p v-for="x in t" /></template>',
        '<script>export default { setup() { return { t: ref(%) } } }</script><template><p v-for="x in t" /></template>',
        '<script>export default { computed: { t: () => (%) } }</script><template><p v-for="x in t" /></template>',
        '<script>export default { props: { t: { default: () => (%) } } }</script><template><p v-for="x in t" /></template>',
        '<script>export default { created() { this.t = % } }</script><template><p v-for="x in t" /></template>',
        '<script>export default { methods: { t: () => (%) } }</script><template><p v-for="x in t()" /></template>',
        '<script setup>const c = [{ t: % }]</script><template><p v-for="{ t } in c"><b v-for="x in t" /></p></template>',
      ],
      unobserved: [
        '<script setup>const t = %</script><template><p v-for="x in t.a" /></template>',
        '<script>export default { data: () => ({ u: % }) }</script><template><p v-for="x in t" /></template>',
        '<script setup>const c = [%]</script><template><p v-for="t in c">{{ t.a }}</p></template>',
      ],
    },
    { filename: 'case.vue', parser: vueParser },
  ))

describe('its listed items', () =>
  uses('sort-objects', OBJECT, {
    observed: withTable([
      'Object.keys(t).join()',
      'export const keys = Object.keys(t); f(keys.length)',
      'Object.keys(t)[0]',
      'const [first] = Object.keys(t)',
      'f(...Object.keys(t))',
      'x.y = Object.keys(t)',
      's += Object.keys(t)',
      'let k; f((k = Object.keys(t))); k.length',
      "Object.keys(t).includes('a', 1)",
      'Object.keys(t).sort(byLength).length',
      'Object.keys(t).map((k, i) => k + i).sort()',
      'Object.keys(t).map(k => n++).length',
      'Object.keys(t).some(check)',
      'Object.values(t).every(check => check(x))',
      'Object.keys(t).every(k => { if (x) throw k })',
      'f(Object.keys(Object.fromEntries(Object.entries(t))))',
      'new Map(Object.entries(t).map(([k, v]) => [v % 2, k]))',
      'f([...new Set(Object.keys(t))])',
    ]),
    unobserved: withTable([
      'const k = Object.keys(t); type K = typeof k; f(k.length, k.includes(x))',
      'function g(k = Reflect.ownKeys(t)) { return k.length }',
      'Math.max(...Object.values(t)) + Math.min.apply(null, Object.values(t))',
      'f([x, ...Object.keys(t)].concat(y).slice().filter(Boolean).toSorted())',
      'f([].concat(Array.from(Object.keys(t), k => k.trim())).sort())',
      'const long = k => k.length > 1; Object.keys(t).flatMap(k => [k]).some(long)',
      'new Map(Object.entries(t)).get(x)',
      "new Map(Object.keys(t).map(k => [`--${k.toLowerCase()}` + 'x', 1]))",
      'f(Object.fromEntries(Object.entries(t).map(([k, v]) => [v, k])))',
    ]),
  }))

describe('a loop', () =>
  uses('sort-objects', OBJECT, {
    observed: withTable([
      'const c = {}; for (const k in t) c[k] = 1; f(Object.keys(c))',
      'const c = {}; for (const k in t) c[t[k]] = k',
      'const c = {}; for (const k in t) c[k] = next()',
      'const c = {}; for (const k in t) c[k] = c.a',
      'const c = {}; const size = () => c.a; for (const k in t) c[k] = size()',
      'const c = new Map(); for (const k in t) c.set(k, c.size)',
      'const c = {}; let n = 0; for (const k in t) { c[k] = n; n++ }',
      'const c = {}; for (const k in t) { if (k) break; c[k] = 1 }',
      'const c = {}; for (let k in t) { k = 1; c[k] = x }',
      'const c = {}; Object.keys(t).forEach((k, i) => { c[k] = i })',
      "let s = ''; for (const k in t) s += t[k]",
      'let s = 0; for (const k in t) s += k',
      'let last; for (const k in t) last = t[k]',
      'function g() { for (const k in t) this[k] = t[k] }',
      'function g(c) { for (const k in t) c[k] = t[k] } g(x.y); f(Object.keys(x.y))',
      'const o = { g(c) { for (const k in t) c[k] = 1 } }, x = {}; o.g(x); f(Object.keys(x))',
      'for (const k in t) router.add(k)',
      'const c = { set(k) { f(k) } }; for (const k in t) c.set(k)',
      'Object.keys(t).forEach(f)',
    ]),
    unobserved: withTable([
      'const c = {}; for (const k in t) { if (!Object.hasOwn(t, k)) continue; c[k] = t[k] }',
      'const c = {}; for (const k in t) if (!(k in c)) c[k] = c[k] ?? 1; else ;',
      'const c = {}; Object.keys(t).forEach(k => { if (!k) return; let v = t[k]; v += 1; c[k] = v })',
      'const c = new Map(); for (const e of Object.entries(t)) c.has(e[0]) || c.set(e[0], e[1])',
      'const c = new Set(); Object.values(t).forEach(v => c.add(v))',
      'const g = c => { for (const k in t) c[k] = t[k] }; g(x)',
      'class C { c = new Set(); m() { for (const k in t) this.c.add(k) } }',
      'let n = 0, m = 0; for (const k in t) { n++; m = m + t[k] }',
      'class C { m() { for (const k in t) this.c[k] = t[k] } }',
    ]),
  }))

describe('its text', () =>
  uses('sort-objects', OBJECT, {
    observed: withTable([
      'JSON.stringify({ t }) === x',
      'const s = `v${JSON.stringify([t])}`; cache.get(s)',
      "cache[[1, JSON.stringify(t)].join(':')]",
      "x = { ['v' + JSON.stringify(t)]: 1 }",
      'createSignature(new URLSearchParams(t).toString())',
      'const text = x => JSON.stringify(x); sha256(Buffer.from(text(t)))',
      'expect(JSON.stringify(t)).toBe(x)',
      'JSON.stringify(t).startsWith(x)',
      'JSON.stringify(t).charCodeAt(i)',
      'const parts = [x, JSON.stringify(t)]; md5(parts.join())',
      "sign(require('qs').stringify(t))",
      ...WRITES_TEXT.map(name => `expect(require('x').${name}(t)).toBe(x)`),
    ]),
    unobserved: withTable([
      'signIn(JSON.stringify(t))',
      'cache.set(key, JSON.stringify(t))',
      'fetch(`/find?${new URLSearchParams(t)}`)',
      'JSON.stringify(t).length === 2',
    ]),
  }))

describe('a Set', () =>
  uses('sort-sets', "new Set([«'b'», «'a'»])", {
    observed: withTable([
      'const [first] = t',
      'function* g() { yield* t }',
      'f(...new Set(t).add(x))',
      'f(...other.union(t))',
      'f(...t.keys())',
      't[Symbol.iterator]()',
      'Promise.all(t)',
      "require('yaml').stringify(t) === x",
      't.forEach(x => f(x))',
    ]),
    unobserved: withTable([
      'f(t)',
      't.add(x); t.delete(x)',
      'JSON.stringify(t) === x',
      '[...t].length',
      'const c = {}; t.forEach(k => { c[k] = 1 })',
    ]),
  }))

describe('a Map', () =>
  uses('sort-maps', "new Map([«['b', 1]», «['a', 2]»])", {
    observed: withTable(['f(...t.values())', 'const c = {}; t.forEach((v, k) => { c[v] = k })']),
    unobserved: withTable([
      'f(Object.fromEntries(t))',
      'const c = {}; t.forEach((v, k) => { c[k] = v })',
    ]),
  }))

describe('no more than is needed stays', () => {
  swaps('sort-objects', [
    ['integer keys', 'f(Object.keys({ «2: x», «1: y», z, y }))'],
    [
      'equal values under their own keys',
      'Object.fromEntries(Object.entries({ «b: 1», «a: 1» }).map(([k, v]) => [k, v]))',
    ],
  ])
  keeps('sort-objects', [
    [
      'equal values that become keys',
      'Object.fromEntries(Object.entries({ b: 1, a: 1 }).map(([k, v]) => [v, k]))',
    ],
    [
      'the fifth way into one function',
      `const t = { b, a }, f = p => g(Object.keys(p.e)); f({ a: t }); f({ b: t }); f({ c: t }); f({ d: t }); f({ e: t })`,
    ],
    ['past the budget', `const t = { b, a }; ${'f(t);'.repeat(12_000)}`],
  ])
  swaps(
    'sort-sets',
    [['lookups through an alias', "const s = new Set([«'b'», «'a'»]), t = s; t.has(x)"]],
    STRICT,
  )
})

describe('keys that a callback makes', () => {
  const byCase = { options: { ignoreCase: false } }
  const inLowerCase = entries => `f(new Map(${entries}.map(([k, v]) => [k.toLowerCase(), v])))`
  const ofObject = inLowerCase('Object.entries(t)')
  const mapped = body => `f(new Map(Object.entries(t).map(([k, v]) => { ${body} })))`

  keeps('sort-objects', [
    ['from properties that differ in case', `const t = { A: 1, a: 2 }; ${ofObject}`, byCase],
    [
      'in an early return',
      `const t = { b: 1, a: 2 }; ${mapped("if (v) return ['x', v]; return [k, v]")}`,
    ],
  ])
  keeps('sort-enums', [
    ['from members that differ in case', `enum t { A = 'x', a = 'y' } ${ofObject}`, byCase],
  ])
  keeps('sort-maps', [
    [
      'from entries that differ in case',
      `const t = new Map([['A', 1], ['a', 2]]); ${inLowerCase('[...t]')}`,
      byCase,
    ],
  ])
  keeps('sort-sets', [
    [
      'from values that differ in case',
      "f(new Map([...new Set(['A', 'a'])].map(k => [k.toLowerCase(), k])))",
      byCase,
    ],
  ])
  swaps('sort-objects', [
    ['from different properties', `const t = { «B: 1», «a: 2» }; ${ofObject}`, byCase],
    [
      'without a change of case',
      `const t = { «A: 1», «a: 2» }; ${mapped('return [k, v]')}`,
      byCase,
    ],
  ])
})

describe('setters', () => {
  const box = 'class Box { set a(n) { f(this.b) } }'
  keeps('sort-objects', [
    ['that Object.assign runs', `${box} Object.assign(new Box(), { b: 1, a: 2 })`],
    ['that a loop runs', `${box} const t = { b: 1, a: 2 }; for (const k in t) box[k] = t[k]`],
  ])
  swaps('sort-objects', [
    ['of other keys', `${box} Object.assign(new Box(), { «c: 1», «b: 2» })`],
    ['that a copy does not run', `${box} Object.assign({}, { «b: 1», «a: 2» })`],
  ])
})
