import path from 'node:path'
import { describe, expect, it } from 'vitest'

import { keptDuring } from '../../support/channels.ts'
import { fix, lint } from '../../support/lint.ts'
import { projectsIn } from '../../support/project.ts'

const makeProject = projectsIn('effects')

const FILES = {
  '.git/HEAD': '',
  'src/barrel.ts': `export * from './ids'
    export * from './pure'
    export * as ids from './ids'
    export { count as total, fresh as renamed } from './ids'`,
  'src/broken.ts': 'export function half( {',
  'src/common.js': `let last = 0
    module.exports = { fresh: () => ++last, own() { return this.n++ }, n: 0, pure: n => n }`,
  'src/counter.ts': `export class Counter {
      static made = 0
      n = 0
      constructor(start) { this.n = start }
      static make() { return this.made++ }
      bump() { return this.n++ }
      get() { return this.n++ }
      peek() { return this.n }
    }
    export class Numbered { id = Counter.made++ }
    export class Derived extends Numbered {}
    export const counter = new Counter(0)
    export const other = new Counter(0)
    export const bound = counter.bump.bind(counter)
    export const shared = () => counter
    export const unshared = () => new Counter(0)
    export default { n: 0, bump() { return this.n++ } }`,
  'src/cycle-a.ts': `import { pong } from './cycle-b'
    export const ping = n => (n ? pong(n - 1) : 0)`,
  'src/cycle-b.ts': `import { ping } from './cycle-a'
    export const pong = n => ping(n)`,
  'src/further.ts': `import { fresh } from './barrel'
    import { queue } from 'src/queue'
    import { readInt } from './reader'
    export const label = () => 'id' + fresh()
    export const pair = from => [readInt(from), readInt(from)]
    export const first = () => queue.shift()
    export const size = () => queue.length
    export const times = (n, make) => make(n)
    export const mark = () => (globalThis.marks += 1)`,
  'src/huge.ts': `export const big = n => n\n// ${'x'.repeat(400_000)}`,
  'src/ids.ts': `export let count = 0
    export const LIMIT = 5
    export function fresh() {
      return ++count
    }
    export const current = () => count
    function counting() { let n = 0; return () => n++ }
    export const made = counting()`,
  'src/long.ts': Array.from(
    { length: 600 },
    (_, n) => `export const f${n} = () => f${n + 1}()`,
  ).join('\n'),
  'src/named.js': `exports.n = 0
    exports.fresh = () => exports.n++
    exports.again = () => module.exports.n++
    exports.peek = () => module.exports.n`,
  'src/pure.ts': `import { useRef, useTranslation } from 'package'
    export const double = n => n * 2
    export function list(n) { const all = []; all.push(n); n++; return all }
    export function useBox(n) { const box = useRef(); box.current = n; return box }
    export const useText = () => ({ t: key => useTranslation().t(key) })
    export const note = text => console.log(text)
    export const set = n => n`,
  'src/queue.ts': 'export const queue = [1, 2]',
  'src/reader.ts': `export const readInt = from => from.bytes[from.at++]
    export class Parser {
      constructor(from) { this.from = from }
      int() { return this.from.at++ }
    }`,
  'tsconfig.json': '{ "compilerOptions": { "baseUrl": "." } }',
}

function setUp(head, b, a, settings?) {
  const code = `${head}\nconst value = { b: ${b}, a: ${a} }\n`
  const cwd = makeProject({ ...FILES, 'src/main.ts': code }, [])
  const filename = path.join(cwd, 'src/main.ts')
  return { code, setup: { cwd, filename, rules: { 'sort-objects': [] }, settings } }
}

const from = (file, names) => `import { ${names} } from '${file}'`

describe('effects of imported code', () => {
  it.each([
    [from('./ids', 'fresh'), 'fresh()', 'fresh()'],
    [from('./ids', 'fresh, count'), 'fresh()', 'count'],
    [from('./ids', 'fresh, current'), 'current()', 'fresh()'],
    [from('./ids', 'made'), 'made()', 'made()'],
    [from('./ids', 'fresh'), '[1].map(fresh)', '[2].map(fresh)'],
    [`${from('./ids', 'fresh')}; const local = () => fresh()`, 'local()', 'local()'],
    [`${from('./ids', 'fresh')}; const run = make => make(1)`, 'run(fresh)', 'run(fresh)'],
    [from('./barrel', 'renamed, total'), 'renamed()', 'total'],
    [from('./barrel', 'fresh, count'), 'count', 'fresh()'],
    [from('./barrel', 'ids, count'), 'ids.fresh()', 'count'],
    ["import * as all from './barrel'", 'all.fresh()', 'all.count'],
    [`import * as all from './ids'; ${from('./ids', 'fresh')}`, 'fresh()', 'all[key]'],
    ["const { fresh } = require('./common')", 'fresh()', 'fresh()'],
    ['', "require('./common').fresh()", "require('./common').fresh()"],
    ["import common from './common'", 'common.own()', 'common.n'],
    [from('./common', 'n') + "; import common from './common'", 'common.own()', 'n'],
    [from('./named', 'fresh, n'), 'fresh()', 'n'],
    [from('./named', 'again, n'), 'again()', 'n'],
    [from('./named', 'fresh, peek'), 'fresh()', 'peek()'],
    [from('./counter', 'counter'), 'counter.bump()', 'counter.peek()'],
    [from('./counter', 'counter'), 'counter.get()', 'counter.get()'],
    [from('./counter', 'bound'), 'bound()', 'bound()'],
    [from('./counter', 'shared, counter'), 'shared().bump()', 'counter.n'],
    [from('./counter', 'Counter'), 'Counter.make()', 'Counter.made'],
    [from('./counter', 'Derived'), 'new Derived()', 'new Derived()'],
    [`${from('./counter', 'Counter')}; const c = new Counter(0)`, 'c.bump()', 'c.bump()'],
    [`${from('./counter', 'Counter')}; declare const c: Counter`, 'c.bump()', 'c.n'],
    ["import one from './counter'", 'one.bump()', 'one.bump()'],
    [`${from('./reader', 'readInt')}; let r`, 'readInt(r)', 'readInt(r)'],
    [`${from('./reader', 'readInt')}; let r`, 'readInt(r)', 'r.at'],
    [`${from('./reader', 'Parser')}; let r; const p = new Parser(r)`, 'p.int()', 'r.at'],
    [from('./further', 'label'), 'label()', 'label()'],
    [`${from('./further', 'pair')}; let r`, 'pair(r)', 'pair(r)'],
    [from('./further', 'first, size'), 'first()', 'size()'],
    [`${from('./further', 'first')}; ${from('./queue', 'queue')}`, 'first()', 'queue[0]'],
    [`${from('./further', 'times')}; ${from('./ids', 'fresh')}`, 'times(1, fresh)', 'fresh()'],
    [from('./further', 'mark'), 'mark()', 'globalThis.marks'],
    [from('src/queue', 'queue'), 'queue.shift()', 'queue.shift()'],
    [from('src/queue', 'queue'), 'queue.shift()', 'unknown()'],
    ["const { queue } = require('src/queue')", 'queue.shift()', 'queue.length'],
    [`${from('./pure', 'double')}; let n`, 'n++', 'double(1)'],
  ])('keeps: %s; %s, %s', (head, b, a) => {
    const { code, setup } = setUp(head, b, a)
    expect(fix(code, setup)).toMatchObject({ left: [], output: code })
  })

  it.each([
    [from('./pure', 'double'), 'double(1)', 'double(2)'],
    [`${from('./barrel', 'list')}; let n`, 'list(n)', 'list(n)'],
    [from('./pure', 'useBox'), 'useBox(1)', 'useBox(2)'],
    [`${from('./pure', 'useText')}; const { t } = useText()`, "t('b')", "t('a')"],
    [from('./pure', 'note'), 'note(1)', 'note(2)'],
    ["import * as pure from 'src/pure'", 'pure.set(1)', 'pure.set(2)'],
    [from('./barrel', 'double, fresh'), 'fresh()', 'double(2)'],
    [from('./ids', 'fresh, LIMIT'), 'fresh()', 'LIMIT'],
    [from('./ids', 'fresh, made'), 'fresh()', 'made()'],
    [from('./ids', 'current, count'), 'current()', 'count'],
    [from('./counter', 'counter, other'), 'counter.bump()', 'other.bump()'],
    [from('./counter', 'Counter'), 'new Counter(1)', 'new Counter(2)'],
    ["import * as all from './counter'", 'new all.Counter(1)', 'new all.Counter(2)'],
    [from('./counter', 'unshared'), 'unshared().bump()', 'unshared().bump()'],
    [`${from('./reader', 'readInt')}; let r, s`, 'readInt(r)', 'readInt(s)'],
    [from('./cycle-a', 'ping'), 'ping(1)', 'ping(2)'],
    [from('package', 'queue'), 'queue.shift()', 'queue.shift()'],
    [from('./missing', 'fresh'), 'fresh()', 'fresh()'],
    [from('./broken', 'half'), 'half()', '1'],
  ])('sorts: %s; %s, %s', (head, b, a) => {
    const { code, setup } = setUp(head, b, a)
    expect(fix(code, setup).output).toContain(`{ a: ${a}, b: ${b} }`)
  })

  it.each([
    [from('./further', 'label'), 'label()', 'the code at src/ids.ts:3 changes state that both use'],
    [from('./broken', 'half'), 'half()', 'src/broken.ts may depend on it'],
    [from('./long', 'f0'), 'f0()', 'it would take too long'],
    [from('./huge', 'big'), 'big()', 'too much code in other files'],
  ])('explains: %s', (head, call, sentence) => {
    const { code, setup } = setUp(head, call, call)
    expect(JSON.stringify(keptDuring(() => lint(code, setup)))).toContain(sentence)
  })

  it.each([
    ['sort-classes', 'class Own {\n  b = Counter.make()\n  a = Counter.make()\n}'],
    ['sort-variable-declarations', 'const b = Counter.make(), a = Counter.make()'],
    ['sort-jsx-props', 'const element = <A b={Counter.make()} a={Counter.make()} />'],
  ])('keeps the order in %s', (rule, list) => {
    const code = `${from('./counter', 'Counter')}\n${list}`
    const cwd = makeProject({ ...FILES, 'src/main.tsx': code }, [])
    const setup = { cwd, filename: path.join(cwd, 'src/main.tsx'), rules: { [rule]: [] } }
    expect(lint(code, setup)).toEqual([])
    expect(lint(code.replaceAll('make', 'peek'), setup)).toHaveLength(1)
  })

  it('takes a pure function as opaque under strict safety', () => {
    const { code, setup } = setUp(from('./pure', 'double'), 'double(1)', 'double(2)', {
      safety: 'strict',
    })
    expect(fix(code, setup).output).toBe(code)
  })

  it('sorts a text that has no file on disk', () => {
    const { code, setup } = setUp(from('./ids', 'fresh'), 'fresh(1)', 'fresh(2)')
    const filename = path.join(setup.cwd, 'src/unsaved.ts')
    expect(fix(code, { ...setup, filename }).output).toContain('{ a: fresh(2), b: fresh(1) }')
  })
})
