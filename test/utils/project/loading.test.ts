import fc from 'fast-check'
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { afterEach, describe, expect, it, vi } from 'vitest'

import { MOST_CYCLES, TEXT_FOR_CYCLE } from '../../../utils/analysis/loading/cycles.ts'
import { TEXT_FOR_QUESTION } from '../../../utils/project/reader.ts'
import { keptDuring } from '../../support/channels.ts'
import { fix, lint } from '../../support/lint.ts'
import { projectsIn } from '../../support/project.ts'

const projectOf = projectsIn('loading')
const RULES = { 'sort-exports': [], 'sort-imports': [] }
const lines = (...texts) => `${texts.join('\n')}\n`

function setupFor(cwd, file, rules = RULES) {
  return { cwd, filename: path.join(cwd, file), rules }
}

function fixIn(cwd, file, rules, code = fs.readFileSync(path.join(cwd, file), 'utf8')) {
  const { left, output } = fix(code, setupFor(cwd, file, rules))
  expect(left).toEqual([])
  return output
}

/** The paths of a file after the fix, as in `z a`. */
function orderIn(cwd, file, rules, code) {
  return fixIn(cwd, file, rules, code)
    .match(/(?<='\.\/)\w+/g)
    .join(' ')
}

function reasonsIn(cwd, file) {
  const code = fs.readFileSync(path.join(cwd, file), 'utf8')
  return JSON.stringify(keptDuring(() => lint(code, setupFor(cwd, file))))
}

const MAIN = lines("import { z } from './z'", "import { a } from './a'", 'use(a, z)')
const Z = lines("import { a } from './a'", 'export const z = () => a')
const A = lines("import { z } from './z'", 'export const a = z')
const CYCLE = { 'a.ts': A, 'b.ts': '', 'main.ts': MAIN, 'y.ts': '', 'z.ts': Z }
const orderWith = (files, rules) => orderIn(projectOf({ ...CYCLE, ...files }, []), 'main.ts', rules)

afterEach(() => vi.restoreAllMocks())

describe('a cycle', () => {
  it.each([
    'class A extends z {}',
    '@z class A {}',
    '@mark class A { constructor(other: z) {} }',
    'class A { @mark other: z }',
    'class A { static other = z }',
    'class A { [z]() {} }',
    'class A { static read() { return z } static other = this.read() }',
    'class A { other = z }; new A()',
    'z()',
    'new z()',
    'export default z',
    'enum E { a = z.a }',
    'const page = <z.Page />',
    'function f() { return g() } function g() { return z } f()',
    'const o = { f: () => z }; o.f()',
    'const o = {}; o.f = () => z; o.f()',
    'this.f = () => z; exports.f()',
    'const o = { get f() { return z } }; const b = o.f',
    'const b = [1].map(() => z)',
    'const b = (() => z)()',
  ])('keeps its ways in with %s', code => {
    const files = { 'a.tsx': lines("import { z } from './z'", code), 'main.ts': MAIN, 'z.ts': Z }
    expect(orderIn(projectOf(files, []), 'main.ts')).toBe('z a')
  })

  it.each([
    'export const a = () => z()',
    'export function a() { return z }; a.label = "a"; export default a',
    'export const a = { run() { return z } }; use(other.z)',
    'export class A { other = z; run(b: z) { return new z() } }',
    'export { z }',
    'export const a: z = make<z>(() => 1); export const b = () => z',
    'export class A implements z { run() { const b: z = z } }',
  ])('is sorted with %s', code => {
    expect(orderWith({ 'a.ts': lines("import { z } from './z'", code) })).toBe('a z')
  })

  it.each([
    ["import type { a } from './a'", 'a z'],
    ["import { type a } from './a'", 'a z'],
    ["import { a } from './a'; export let z: a", 'a z'],
    ["export const z = () => import('./a')", 'a z'],
    ["import './a'", 'z a'],
    ["export * from './a'", 'z a'],
    ["import a = require('./a')", 'z a'],
  ])('closed by %s gives %s', (code, order) => {
    expect(orderWith({ 'z.ts': code })).toBe(order)
  })

  it.each([
    ["const z = require('./z'); exports.a = () => z.b", "exports.b = 1; require('./a')", 'a z'],
    ["const { b } = require('./z')", "exports.b = 1; require('./a')", 'z a'],
    ["const z = require('./z'); exports.a = () => z", "require('./a'); module.exports = 1", 'z a'],
    ["exports.a = () => require('./z')", "require('./a'); module.exports = 1", 'a z'],
    ["function f() { const z = require('./z') } f()", "require('./a')", 'z a'],
  ])('in CommonJS, of %s and %s, gives %s', (a, z, order) => {
    const main = lines("const z = require('./z')", "const a = require('./a')")
    expect(orderIn(projectOf({ 'a.js': a, 'main.js': main, 'z.js': z }, []), 'main.js')).toBe(order)
  })

  it('is found through other modules, and the other imports are sorted', () => {
    const main = lines(
      ...[...'ywcb'].map(name => `import { ${name} } from './${name}'`),
      'use(b, c, w, y)',
    )
    const files = { 'c.ts': "export * from './a'", 'main.ts': main, 'w.ts': "export * from './z'" }
    expect(orderWith(files)).toBe('b w c y')
  })

  it('is not entered by an import of types, and two cycles are independent', () => {
    expect(orderWith({ 'main.ts': MAIN.replace('use(a, z)', 'use<z>(a)') })).toBe('a z')
    const second = { 'b.ts': A.replace('./z', './y'), 'y.ts': Z.replace('./a', './b') }
    expect(orderWith({ ...second, 'main.ts': MAIN.replace('./a', './b') })).toBe('b z')
  })

  it('keeps a barrel through which a base class comes', () => {
    const files = {
      'circle.ts': "import { Shape } from '.'; export class Circle extends Shape {}",
      'index.ts': lines(...['shape', 'area', 'circle'].map(name => `export * from './${name}'`)),
      'shape.ts': 'export class Shape {}',
      'area.ts': 'export const area = 1',
    }
    expect(orderIn(projectOf(files, []), 'index.ts')).toBe('area shape circle')
  })

  it.each([
    ['export function f() { return [a, y] }', 'y a'],
    ['export { y }; export const f = () => a', 'y a'],
    ['export const f = () => [a, y]', 'a y'],
  ])('may reach what a waiting member imports: %s gives %s', (code, order) => {
    const main = lines("import { y } from './y'", "import { a } from './a'", code)
    expect(
      orderWith({ 'a.ts': "import * as main from './main'; use(main)", 'main.ts': main }),
    ).toBe(order)
  })

  it('keeps a re-export on its side of an import', () => {
    const main = lines(
      "export * from './y'",
      "import { z } from './z'",
      "export * from './a'",
      'use(z)',
    )
    expect(orderWith({ 'main.ts': main })).toBe('y z a')
    expect(orderWith({ 'a.ts': '', 'main.ts': main })).toBe('a z y')
  })

  it('keeps an import below the class that the cycle needs', () => {
    const main = lines(
      "import { y } from './y'",
      'export class B {}',
      "import { a } from './a'",
      'export const f = () => a + y',
    )
    const a = "import { B } from './main'; export class a extends B {}"
    const rules = { 'sort-imports': [{ partitionByStatement: false }] }
    expect(orderWith({ 'a.ts': a, 'main.ts': main }, rules)).toBe('y a')
    expect(orderWith({ 'main.ts': main }, rules)).toBe('a y')
  })

  it.each([
    ['vue', '<template><z /></template>'],
    ['svelte', '<p>{z}</p>'],
  ])('counts the script of a %s file, and not its template', (extension, template) => {
    const orderFor = code => {
      const named = text => text.replace("'./a'", `'./a.${extension}'`)
      const component = `<script>import { z } from './z'; ${code}</script>${template}`
      const files = { [`a.${extension}`]: component, 'main.ts': named(MAIN), 'z.ts': named(Z) }
      return orderIn(projectOf(files, []), 'main.ts')
    }
    expect([orderFor('z()'), orderFor('')]).toEqual(['z a', 'a z'])
  })

  it('keeps sections', () => {
    const main = MAIN.replace('import { z', 'use()\n// Second\n$&').replace(
      'import { a',
      '// First\n$&',
    )
    const rules = {
      'sort-imports': [{ partitionByComment: true, partitionOrder: ['First', 'Second'] }],
    }
    expect(orderWith({ 'main.ts': main }, rules)).toBe('z a')
    expect(orderWith({ 'a.ts': '', 'main.ts': main }, rules)).toBe('a z')
  })

  it('merges no value into an import of types above another way in', () => {
    const main = `import { type T } from './a'\n${MAIN}`
    const rules = { 'sort-imports': [{ mergeDuplicates: true, type: 'unsorted' }] }
    expect(orderWith({ 'main.ts': main }, rules)).toBe('a z a')
    expect(orderWith({ 'a.ts': '', 'main.ts': main }, rules)).toBe('a z')
    expect(orderWith({ 'a.ts': 'window.a = 1', 'main.ts': main }, rules)).toBe('a z a')
  })

  it('is taken from the text that is linted', () => {
    const fragile = lines("import { z } from './z'", "import { b } from './b'", 'use(b, z)')
    const harmless = fragile.replace('use', 'export default () => use')
    const others = { 'b.ts': Z, 'z.ts': Z }
    expect(orderIn(projectOf({ ...others, 'a.ts': '' }, []), 'a.ts', RULES, fragile)).toBe('z b')
    expect(orderIn(projectOf({ ...others, 'a.ts': harmless }, []), 'a.ts', RULES, fragile)).toBe(
      'z b',
    )
    expect(orderIn(projectOf({ ...others, 'a.ts': fragile }, []), 'a.ts', RULES, harmless)).toBe(
      'b z',
    )
  })

  it('is noticed when a file changes', () => {
    const cwd = projectOf({ ...CYCLE, 'a.ts': '' }, [])
    expect(orderIn(cwd, 'main.ts')).toBe('a z')
    fs.writeFileSync(path.join(cwd, 'a.ts'), A)
    vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 2000)
    expect(orderIn(cwd, 'main.ts')).toBe('z a')
  })
})

describe('set-up behind a binding', () => {
  const main = lines(
    ...[...'zymba'].map(name => `import { ${name} } from './${name}'`),
    'use(a, b, m, y, z)',
  )
  const orderAround = (code, text = main) =>
    orderWith({ 'a.ts': '', 'm.ts': code, 'main.ts': text, 'z.ts': '' })

  it.each([
    'globalThis.unit = 1',
    '(window as any).unit = 1',
    'if (ready) self["unit"] ??= 1',
    'window.count++',
    'delete process.env.PROXY',
    'process.env.TZ = "UTC"',
    'import { env } from "node:process"; env.TZ = "UTC"',
    'const root = globalThis as Root; root.db = 1',
    'const root = isBrowser ? window : global; root.db = 1',
    'Object.assign(process.env, values)',
    'Object.defineProperty(Array.prototype, "last", {})',
    'BigInt.prototype.toJSON = print',
    'fetch = mine',
    'function install() { window.unit = 1 } install()',
    '(function () { window.unit = 1 }).call(this)',
    'keys.forEach(key => { process.env[key] = "" })',
    'import { config as load } from "dotenv"; load()',
    'require("dotenv").config()',
    'import "dotenv/config"',
    'import * as Sentry from "@sentry/node"; Sentry.init({})',
    'import { NodeSDK } from "@opentelemetry/sdk-node"; const sdk = new NodeSDK(); sdk.start()',
    'import { vi } from "vitest"; vi.mock("fs")',
    'jest.mock("fs")',
  ])('is crossed by nothing: %s', code => {
    expect(orderAround(code)).toBe('y z m a b')
  })

  it.each([
    'export const m = () => { window.unit = 1 }',
    'export const m = memo(() => { window.unit = 1 })',
    'export class M { unit = (window.unit = 1) }',
    'const window = {}; window.unit = 1',
    'let m\nm = process.env; module.exports.m = !m',
    'export const m = Object.assign({}, process.env)',
    'import { parse } from "dotenv"; parse(""); config()',
  ])('is not %s', code => {
    expect(orderAround(code)).toBe('a b m y z')
  })

  it('does not count for types, or one module further on', () => {
    expect(orderAround('window.unit = 1', main.replace('use(a, b, m,', 'use<m>(a, b,'))).toBe(
      'a b m y z',
    )
    expect(
      orderWith({ 'a.ts': '', 'y.ts': 'window.unit = 1', 'z.ts': "export * from './y'" }),
    ).toBe('a z')
  })

  it('holds for re-exports, and for an import among them', () => {
    const files = { 'a.ts': '', 'z.ts': 'window.unit = 1' }
    expect(
      orderWith({ ...files, 'main.ts': lines("export * from './z'", "export * from './a'") }),
    ).toBe('z a')
    const mixed = lines(
      "export * from './y'",
      "import { z } from './z'",
      "export * from './a'",
      'use(z)',
    )
    expect(orderWith({ ...files, 'main.ts': mixed })).toBe('y z a')
  })
})

describe('the imports stay, and the reason is given', () => {
  const padding = size => `\n/*${' '.repeat(size)}*/`
  const pairs = Array.from({ length: MOST_CYCLES + 1 }, (_, index) => index)
  const manyCycles = Object.fromEntries([
    ...pairs.map(index => [`p${index}.ts`, `import { q } from './q${index}'; q()`]),
    ...pairs.map(index => [`q${index}.ts`, `import './p${index}'`]),
    ['z.ts', lines(...pairs.map(index => `import './p${index}'`))],
    ['a.ts', "import './q0'"],
  ])

  it.each([
    ['a cycle', {}, /a\.ts:2/],
    ['set-up', { 'a.ts': '\n\nwindow.unit = 1' }, /a\.ts:3/],
    [
      'a half-typed member',
      { 'a.ts': `${Z.replace('./a', './z')}const = (` },
      /unreadable|cannot be read/,
    ],
    ['another encoding', { 'a.ts': Buffer.from(`\uFEFF${A}`, 'utf16le') }, /a\.ts/],
    ['half-typed set-up', { 'a.ts': 'window.unit = (' }, /unreadable|cannot be read/],
    ['a huge cycle', { 'a.ts': `import './z'${padding(TEXT_FOR_CYCLE)}` }, /too.much/],
    ['huge set-up', { 'a.ts': `// window.a = 1${padding(TEXT_FOR_QUESTION)}` }, /too.much/],
    ['many cycles', manyCycles, /too.much/],
  ])('for %s', (_, files, reason) => {
    const cwd = projectOf({ ...CYCLE, ...files }, [])
    expect(orderIn(cwd, 'main.ts')).toBe('z a')
    expect(reasonsIn(cwd, 'main.ts')).toMatch(reason)
  })
})

describe('generated projects', () => {
  const NAMES = [...'abcdef']
  const link = fc.record({
    how: fc.constantFrom('call', 'later', 'later', 'later', 'later', 'read', 'star', 'star'),
    to: fc.constantFrom(...NAMES),
  })
  const links = fc.uniqueArray(link, { maxLength: 3, selector: ({ to }) => to })
  const projects = fc.sample(
    fc.tuple(fc.shuffledSubarray(NAMES, { minLength: 3 }), ...NAMES.map(() => links)),
    { numRuns: 60 * Number(process.env.PROPERTY_SCALE ?? 1), seed: 7 },
  )

  // A `var` that is read too early is `undefined`, so each project runs to its end, and shows it.
  function moduleOf(name, allLinks) {
    const own = allLinks.filter(({ to }) => to !== name)
    const reads = kind => own.filter(({ how }) => how === kind).map(({ to }) => `${to}.${to}`)
    const further = own
      .filter(({ how }) => how === 'read')
      .map(({ to }) => `${to}.a, ${to}.later()`)
    return lines(
      ...own.map(
        ({ how, to }) => `${how === 'star' ? 'export *' : `import * as ${to}`} from './${to}.mjs'`,
      ),
      `const now = () => [${reads('call')}]`,
      `export function later() { return [${reads('later')}] }`,
      `const value = ['${name}', now(), [${[...reads('read'), ...further]}]]`,
      'var text = JSON.stringify(value)',
      `export { text as ${name} }`,
    )
  }

  function filesOf([entries, ...allLinks]) {
    const main = lines(
      ...entries.map(name => `import { ${name} } from './${name}.mjs'`),
      `export default [${entries}]`,
    )
    return Object.fromEntries([
      ['main.mjs', main],
      ...NAMES.map((name, index) => [`${name}.mjs`, moduleOf(name, allLinks[index])]),
    ])
  }

  function resultsOf(allFiles) {
    const mains = allFiles.map(files => path.join(projectOf(files, []), 'main.mjs'))
    const script = `const { pathToFileURL } = await import('node:url')
      for (const file of JSON.parse((await import('node:fs')).readFileSync(0)))
        console.log(JSON.stringify((await import(pathToFileURL(file))).default))`
    const options = { encoding: 'utf8', input: JSON.stringify(mains), maxBuffer: Infinity }
    return execFileSync(process.execPath, ['--input-type=module', '-e', script], options).split(
      '\n',
    )
  }

  function fixAll(files, names, cwd = projectOf(files, [])) {
    return Object.fromEntries(names.map(name => [name, fixIn(cwd, name)]))
  }

  it(
    'load alike after one fix, in whatever order the files are linted',
    { timeout: 300_000 },
    () => {
      const before = projects.map(filesOf)
      const after = before.map(files => fixAll(files, Object.keys(files)))
      expect(resultsOf(after)).toEqual(resultsOf(before))
      expect(after).not.toEqual(before)
      expect(before.map(files => fixAll(files, Object.keys(files).reverse()))).toEqual(after)
      expect(after.map(files => fixAll(files, Object.keys(files)))).toEqual(after)

      // The same fix without sight of the project does change some of them.
      const blind = before.map(files =>
        Object.fromEntries(
          Object.entries(files).map(([name, code]) => [name, fix(code, { rules: RULES }).output]),
        ),
      )
      expect(resultsOf(blind)).not.toEqual(resultsOf(before))
    },
  )
})
