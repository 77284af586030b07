import { describe, expect, it } from 'vitest'

import { projectTable, reasonsOnDisk } from '../../support/on-disk.ts'
import { projectsIn } from '../../support/project.ts'

const setup = { rules: { 'sort-objects': [] } }

/**
 * In each row, `%` is an unsorted object and `@(…)` is a use of it. It has to stay if that use
 * lists its keys, and has to be sorted if it looks one up.
 */
function followed(rows) {
  const filled = (files, object, use) =>
    Object.fromEntries(
      Object.entries(files).map(([name, text]) => [
        name,
        text.replace('%', object).replace('@(', use),
      ]),
    )
  projectTable(
    rows.flatMap(([title, files]) => [
      [`keeps: ${title}`, filled(files, '{ b: 1, a: 2 }', 'Object.keys(')],
      [`sorts: ${title}`, filled(files, '{ «b: 1», «a: 2» }', '(x => x.a)(')],
    ]),
    setup,
  )
}

const pairs = rows =>
  rows.map(([first, second, third]) => [
    [first, second, third].join(' | '),
    { 'a.tsx': first, 'b.tsx': second, ...(third && { 'c.tsx': third }) },
  ])

describe('an export is followed into its importers', () =>
  followed(
    pairs([
      ['export const t = %', "import { t as u } from './a'; f(@(u))"],
      ['const t = %; export { t as "the t" }', `import { "the t" as t } from './a'; f(@(t))`],
      ['export default %', "import t from './a.js'; f(@(t))"],
      ['export const { t } = { t: % }', "import * as a from './a'; f(@(a.t))"],
      ['export const t = %', "import * as a from './a'; f(@(a[name]))"],
      ['export const t = %', "const { t } = await import('./a'); f(@(t))"],
      ['export const t = %', "import('./a').then(a => f(@(a.t)))"],
      ['export const t = %', 'const a = await import(`./${name}.tsx`); f(@(a.t))'],
      ['export const t = %', "const a = require('./' + name); f(@(a.t))"],
      ['export const t = %', "const all = import.meta.glob('./*.tsx'); f(@((await all[k]()).t))"],
      ['export const t = %', "const all = import.meta.glob(['./x', './*.tsx'], o); f(@(all[k]))"],
      ['export class C { static t = % }', "import { C } from './a'; f(@(C.t))"],
      ['export default class { static t = % }', "import C from './a'; f(@(C.t))"],
      ['export function g() {} g.t = %', "import { g } from './a'; f(@(g.t))"],
      ['export namespace N { export const t = % }', "import { N } from './a'; f(@(N.t))"],
      ['export = %', "import t = require('./a'); f(@(t))"],
      ['module.exports = %', "import t from './a'; f(@(t))"],
      ['module.exports = { t: % }', "import { t } from './a'; f(@(t))"],
      ['exports.t = %', "f(@(require('./a').t))"],
      ['exports[name] = %', "f(@(require('./a').t))"],
      ['Object.assign(module.exports, { t: % })', "f(@(require('./a').t))"],
      ['export const t = %', "export { t as u } from './a'", "import { u } from './b'; f(@(u))"],
      ['export const t = %', "export * from './a'", "import { t } from './b'; f(@(t))"],
      ['export const t = %', "export * as a from './a'", "import { a } from './b'; f(@(a.t))"],
      [
        'export const t = %',
        "import { t } from './a'; export const u = { ...t }",
        "import { u } from './b'; f(@(u))",
      ],
      ["export * from './b'; export const t = %", "export * from './a'", "f(@(require('./b').t))"],
    ]),
  ))

describe('an argument is followed into the code of another file', () =>
  followed(
    pairs([
      [
        "import { g } from './b'; g(0, %)",
        'export function g(x: 0); export function g(x, t) { f(@(t)) }',
      ],
      ["import g from './b'; g.call(x, %)", 'export default t => f(@(t))'],
      ["import * as b from './b'; b.g(%)", 'const h = t => f(@(t)); export { h as g }'],
      ["const { g } = require('./b'); g(%)", 'exports.g = t => f(@(t))'],
      ["import g from './b'; g(%)", 'module.exports = t => f(@(t))'],
      ["import b from './b'; b.g(%)", 'exports.g = t => f(@(t))'],
      ["require('./b').g(%)", 'module.exports = { g(t) { f(@(t)) } }'],
      ["import { g } from './b'; g(%)", "export * from './c'", 'export let g = t => f(@(t))'],
      [
        "import { g } from './b'; g(%)",
        "export { default as g } from './c'",
        'export default t => f(@(t))',
      ],
      [
        "import { c } from './b'; c.g(%)",
        "export * as c from './c'",
        'export const g = t => f(@(t))',
      ],
      ["import { g } from './b'; (x ? g : h).bind(x)(%)", 'export const g = memoize(t => f(@(t)))'],
      ["import { g } from './b'; [%].forEach(g)", 'export const g = t => f(@(t))'],
      ["import { g } from './b'; g()(%)", 'export const g = () => t => f(@(t))'],
      [
        "import { use } from './b'; use().g(%)",
        'export const use = () => ({ ...{ g: t => f(@(t)) } })',
      ],
      ["import { o } from './b'; o.g(%)", 'export const o = {}; o.g = t => f(@(t))'],
      [
        "import { C } from './b'; new C(%)",
        'export class C { constructor(t) { this.t = t } m() { f(@(this.t)) } }',
      ],
      ["import { C } from './b'; C.g(%)", 'export class C { static g(t) { f(@(t)) } }'],
      ["import { c } from './b'; c.g(%)", 'class C { g = t => f(@(t)) } export const c = new C()'],
      [
        "import { C } from './b'; new C().g(%)",
        'export function C() {} C.prototype.g = t => f(@(t))',
      ],
      [
        "import { C } from './b'; class D extends C {} new D(%)",
        'export class C { constructor(t) { f(@(t)) } }',
      ],
      [
        "import { C } from './b'; class D extends C { constructor() { super(%) } }",
        'export class C { constructor(t) { f(@(t)) } }',
      ],
      [
        "import { C } from './b'; class D extends C { g() { super.g(%) } }",
        'export class C { g(t) { f(@(t)) } }',
      ],
      [
        "import { C } from './b'; class D extends C { static m() { this.g(%) } }",
        'export class C { static g(t) { f(@(t)) } }',
      ],
      ["import { g } from './b'; f({ g, m() { this.g(%) } })", 'export const g = t => f(@(t))'],
      ["import type { C } from './b'; (c: C) => c.g(%)", 'export class C { g(t) { f(@(t)) } }'],
      [
        "import { C } from './b'; class D { constructor(x, private c: C) {} m() { this.c.g(%) } }",
        'export class C { g(t) { f(@(t)) } }',
      ],
      [
        "import { C } from './b'; class D { m() { this.c.g(%) } c: C }",
        'export class C { g(t) { f(@(t)) } }',
      ],
      [
        "import { g } from './b'; g(%)",
        "import { h } from './c'; export const g = t => h([t])",
        'export const h = ([t]) => f(@(t))',
      ],
    ]),
  ))

describe('what the other file makes of an argument comes back', () =>
  followed(
    pairs([
      ["import { g } from './b'; f(@(g(%).t))", 'export const g = t => ({ t })'],
      ["import { g } from './b'; f(@([%].map(g)[0]))", 'export const g = t => t'],
      ["import { g } from './b'; const t = %; g(t); f(@(g(t)))", 'export const g = t => t'],
      [
        "import { g } from './b'; const c = {}; g(c, %); f(@(c.t))",
        'export const g = (c, t) => { c.t = t }',
      ],
      ["import { g } from './b'; g(%, t => f(@(t)))", 'export const g = (t, done) => done(t)'],
    ]),
  ))

describe('a prop is followed into a component of another file', () =>
  followed(
    pairs([
      ["import { M } from './b'; <M t={%} />", 'export const M = memo(({ t }) => f(@(t)))'],
      ["import * as b from './b'; <b.M {...%} />", 'export const M = props => f(@(props))'],
      ["const M = lazy(() => import('./b')); <M t={%} />", 'export default ({ t }) => f(@(t))'],
      [
        "import M from './b'; <M t={%} />",
        'export default class { render() { f(@(this.props.t)) } }',
      ],
      [
        "import M from './b'; <M t={%} />",
        'export default defineComponent({ m() { f(@(this.t)) } })',
      ],
      [
        "import { C } from './b'; <C value={%} />",
        'export const C = createContext()',
        "import { C } from './b'; f(@(use(C)))",
      ],
      [
        "import { C } from './b'; <C.Provider value={%} />",
        'export const C = createContext(); f(@(use(C)))',
      ],
    ]),
  ))

describe('a store into an import is followed', () =>
  followed(
    pairs([
      [
        "import { all } from './b'; all.push(%)",
        'export const all = []',
        "import { all } from './b'; f(@(all[0]))",
      ],
      ["import * as b from './b'; b.C.t = %", 'export class C {} f(@(C.t))'],
      ["const { c } = require('./b'); c.t = %", 'const c = {}; exports.c = c; f(@(c.t))'],
    ]),
  ))

const UNSORTED = '{ «b: 1», «a: 2» }'

describe('no more than is needed stays', () =>
  projectTable(
    pairs([
      [
        `export default ${UNSORTED}`,
        "export * from './a'",
        "import t from './b'; f(Object.keys(t))",
      ],
      [
        `export const t = ${UNSORTED}`,
        "import * as a from './a'; f(Object.keys(a), Object.keys(a.u))",
      ],
      [
        `import { g } from './b'; g(${UNSORTED})`,
        'export const g = t => t',
        "import { g } from './b'; f(Object.keys(g(x)))",
      ],
      [`import { g } from './b'; g[name](${UNSORTED})`, 'export const g = t => Object.keys(t)'],
      [`export const g = () => (${UNSORTED})`, "import { g } from './a'; f(g().a)"],
    ]),
    setup,
  ))

describe('what else the importer does counts too', () =>
  projectTable(
    pairs([
      ['export const t = { b: 1, a: 2 }', "import { t } from './a'; md5(JSON.stringify(t))"],
      ['export const t = { b: 1, a: -1 }', "import { t } from './a'; query.sort(t)"],
      [
        'export const t = { b: 1, a: 2 }',
        "import { t } from './a'; class C { set a(n) {} } Object.assign(new C(), t)",
      ],
      [
        'export const t = { b: 1, a: 1 }',
        "import { t } from './a'; new Map(Object.entries(t).map(([k, v]) => [v, k]))",
      ],
    ]),
    setup,
  ))

describe('explain', () => {
  const makeProject = projectsIn('explain')
  const imported = "import { t } from '../a'\n"
  const filler = `// ${'x'.repeat(160_000)}\n`
  it.each([
    [{ 'src/b.ts': `${imported}\nf(Object.keys(t))` }, 'src/b.ts:3 goes through the items'],
    [{ 'src/b.ts': `${imported}md5(JSON.stringify(t))` }, 'src/b.ts:2 turns it into a text'],
    [{ 'src/b.ts': `${imported}f(t.` }, 'src/b.ts may depend on it, and cannot be read or parsed'],
    [
      { 'src/b.ts': imported + filler, 'src/c.ts': imported + filler },
      'too much code in other files',
    ],
  ])('names the cause in another file (%#)', (files, words) => {
    const cwd = makeProject({ 'a.ts': 'export const t = { b: 1, a: 2 }', ...files }, [])
    expect(reasonsOnDisk(cwd, 'a.ts', setup)).toMatchObject([
      { text: expect.stringContaining(words) },
    ])
  })
})
