import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { describe, expect, it } from 'vitest'

import { TEXT_IN_CACHE, treeOf } from '../../../utils/project/trees.ts'
import { walk } from '../../../utils/source/walk.ts'
import { outcomeOf, outcomeUnderEslint, setupFor, UNSORTED } from '../../support/components.ts'
import { fix } from '../../support/lint.ts'
import { projectsIn, ROOT } from '../../support/project.ts'

const projectWith = projectsIn('trees')

const DATA = { 'data.ts': `export const steps = ${UNSORTED}` }
const IMPORT = `import { steps } from './data'\n`
const REQUIRE = `const { steps } = require('./data')\n`

function outcomeWith(file, text) {
  return outcomeUnderEslint(projectWith({ ...DATA, [file]: text }, []), 'data.ts')
}

describe('an importer', () => {
  it.each([
    ['JSX', 'a.js', use => `${IMPORT}export default <p>{${use}}</p>`],
    ['TSX', 'a.tsx', use => `${IMPORT}export default <p>{${use} as string}</p>`],
    ['a cast', 'a.mts', use => `${IMPORT}show(<string>${use})`],
    ['decorators', 'a.ts', use => `${IMPORT}@A export class B { @C(${use}) accessor d }`],
    ['a top-level return', 'a.cjs', use => `${REQUIRE}if (a) return\nshow(${use})`],
    ['sloppy code', 'a.js', use => `#!/usr/bin/env node\n${REQUIRE}var await = 010\nshow(${use})`],
    ['a byte order mark', 'a.js', use => `\uFEFF${IMPORT}show('é😀', ${use})\r\n`],
    ['UTF-16', 'a.js', use => Buffer.from(`\uFEFF${IMPORT}show(${use})`, 'utf16le')],
    [
      'many statements',
      'a.js',
      use => `${IMPORT}${'let a = f("(") // [\n'.repeat(5000)}show(${use})`,
    ],
  ])('is read with %s', (_, file, write) => {
    expect(outcomeWith(file, write('steps.dry'))).toBe('sorted')
    expect(outcomeWith(file, write('Object.keys(steps)'))).toBe('kept')
  })

  it('may declare types', () => {
    expect(outcomeWith('a.d.ts', `${IMPORT}export const a: typeof steps`)).toBe('sorted')
  })

  it.each(['steps.dry +', 'let let', '}', '\0'])('keeps the order with the error %j', code => {
    expect(outcomeWith('a.js', `${IMPORT}${code}\n)`)).toBe('kept')
  })

  it.each([
    ['[', ']'],
    ['(function(){', '})'],
    ['a=>', ''],
    ['!', ''],
    ['a?b:', ''],
    ['if(a);else ', ''],
    ['new ', ''],
    ['', '+a'],
    ['', '.a'],
    ['', '()'],
    ['', '``'],
    ['`${', '}`'],
    ['<a>', '</a>'],
    ['f<a,', '>'],
  ])('keeps the order if it nests %j and %j without end', (before, after) => {
    for (const count of [1500, Math.floor(280_000 / (before + after).length)])
      expect(outcomeWith('a.tsx', `${IMPORT}${before.repeat(count)}a${after.repeat(count)}`)).toBe(
        'kept',
      )
  })

  it.each([
    ['a.astro', `---\n${IMPORT}---\n${'{<p>'.repeat(30_000)}`],
    [
      'a.vue',
      `<script>${IMPORT}</script><template>${'<b v-for="a in b">'.repeat(9000)}${'</b>'.repeat(9000)}</template>`,
    ],
  ])('keeps the order if the template of %s nests without end', (file, text) => {
    expect(outcomeWith(file, text)).toBe('kept')
  })
})

describe('a script that is linted without its template', () => {
  const SCRIPT = `\nconst steps = ${UNSORTED}\nshow(steps.dry)\n`
  it.each([
    ['sorted', `<script setup>${SCRIPT}</script>`],
    ['sorted', `\uFEFF<script setup>\n\n${SCRIPT.replaceAll('\n', '\r\n')}</script>`],
    ['kept', `<script setup>${SCRIPT}</script><template><p v-for="a in steps" /></template>`],
    ['kept', `<script setup>${SCRIPT}show()</script>`],
    ['kept', `<script setup>${SCRIPT}</script><template lang="pug"></template>`],
    ['kept', `<script setup>${SCRIPT}</script><template>{{ a b }}</template>`],
  ])('is %s beside %j', (outcome, saved) => {
    const setup = { ...setupFor(projectWith({ 'A.vue': saved }, []), 'A.vue'), parser: 'espree' }
    expect(outcomeOf(fix(SCRIPT, setup).output)).toBe(outcome)
  })
})

describe('a tree', () => {
  it.each([
    ['a.js', '"😀"\r\n\r\nhere'],
    ['a.vue', '<template>😀\r\n<p\r\n:a="here" /></template><script>\n\n</script>'],
    ['a.svelte', '{#if a}\n{/if}\n{here}<script>\n\n</script>'],
    ['a.astro', '---\n---\n{a && <p>{here}</p>}'],
  ])('of %s has the lines of the file', (file, text) => {
    const source = treeOf(path.join(projectWith({ [file]: text }, []), file), { size: 1 })
    const found = []
    walk(source.code.ast, source, ({ name, range }) => {
      if (name === 'here')
        found.push([source.code.getLocFromIndex(range[0]).line, source.text.slice(...range)])
    })
    expect(found).toEqual([[3, 'here']])
  })

  it('is kept until its file changes, or others take its room', () => {
    const cwd = projectWith({ 'a.js': '', 'b.js': '', 'c.js': '' }, [])
    const [a, b, c] = ['a.js', 'b.js', 'c.js'].map(file => {
      const facts = { size: TEXT_IN_CACHE / 2 }
      return (given = facts) => treeOf(path.join(cwd, file), given)
    })
    const [first, second] = [a(), b()]
    expect(a()).toBe(first)
    c()
    expect(a()).toBe(first)
    expect(b()).not.toBe(second)
    expect(a({ size: 0 })).not.toBe(first)
    expect(treeOf(path.join(cwd, 'gone.js'), { size: 0 })).toBe('unreadable')
  })
})

describe('the parser', () => {
  /** Fixes `data.ts` with the built plugin, in a process of its own. */
  function run(text, prelude = '') {
    const cwd = projectWith({
      'a.js': `${IMPORT}show(steps.dry)`,
      'data.js': text,
      'run.cjs': `${prelude}
        const config = { plugins: { p: require(${JSON.stringify(ROOT)}).default }, rules: { 'p/sort-objects': 2 } }
        const text = require('fs').readFileSync('data.js', 'utf8')
        const { output } = new (require('eslint').Linter)().verifyAndFix(text, config, 'data.js')
        console.log(JSON.stringify({ loaded: Object.keys(require.cache).join(), output }))`,
    })
    const { stderr, stdout } = spawnSync(process.execPath, ['run.cjs'], { cwd, encoding: 'utf8' })
    expect(stdout, stderr).not.toBe('')
    const { loaded, output } = JSON.parse(stdout)
    return { loaded: loaded.replaceAll(path.sep, '/'), outcome: outcomeOf(output) }
  }

  it('is loaded only if something would move, and without TypeScript', () => {
    const { loaded, outcome } = run(DATA['data.ts'])
    expect(outcome).toBe('sorted')
    expect(loaded).toContain('oxc-parser')
    expect(loaded).not.toContain('node_modules/typescript/')
    expect(run('export const steps = { dry: 2, wash: 1 }').loaded).not.toMatch(
      /oxc-parser|scope-manager/,
    )
  })

  it('leaves the order if its binary does not load', () => {
    const prelude = `process.dlopen = () => { throw new Error('Wrong platform') }`
    expect(run(DATA['data.ts'], prelude).outcome).toBe('kept')
  })
})
