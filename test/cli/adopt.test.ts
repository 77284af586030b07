import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it, vi } from 'vitest'

import {
  commitAll,
  DATA_ENTRIES,
  DATA_PACKAGES,
  eslintConfig,
  projectsIn,
  start,
  stateOf,
} from '../support/project.ts'

const project = projectsIn('adopt')
const IS_POSIX = process.platform !== 'win32'
const MARKER = '// @keep-order: the check fails if this is sorted\n'

const sha = text => createHash('sha256').update(text).digest('hex')
const written = name => `export const ${name} = { b: 1, a: 2 }\n`
const sorted = name => `export const ${name} = { a: 2, b: 1 }\n`
const FILES = {
  'src/one.js': written('p') + written('q'),
  'src/two.js': written('r') + written('s'),
}

/** `check` is a script that can use `run`, `fail()`, and `isSorted(name)` for the constants. */
function repository(check = '', files = FILES, more = []) {
  const cwd = project(
    {
      ...eslintConfig(...more),
      ...files,
      'check.cjs': `const fs = require('node:fs'), { spawn } = require('node:child_process')
fs.appendFileSync('runs', 'x')
const run = fs.statSync('runs').size, fail = () => process.exit(1)
const text = fs.readdirSync('src').map(file => fs.readFileSync('src/' + file, 'utf8')).join('')
const isSorted = name => text.includes(name + ' = { a');
${check}`,
    },
    DATA_PACKAGES,
  )
  commitAll(cwd)
  const at = file => path.join(cwd, file)
  const begin = (...args) => start(cwd, 'adopt', '--check', 'node check.cjs', ...args)
  const read = file => fs.readFileSync(at(file), 'utf8')
  const journal = path.join(stateOf(cwd), 'eslint-plugin-perfectionist-x', `${sha(cwd)}.json`)
  return {
    adopt: (...args) => begin(...args).ended,
    at,
    begin,
    cwd,
    journal,
    read,
    sources: () => read('src/one.js') + read('src/two.js'),
  }
}

/** Starts a process in a group of its own, and waits for ever. */
const HANG = `fs.writeFileSync('pid', String(spawn(process.execPath, ['-e', 'setInterval(() => {}, 99)'], { detached: true, stdio: 'ignore' }).pid)), setInterval(() => {}, 99)`

async function expectEnded(pid) {
  // Without an init process that collects it, an ended process stays listed as a zombie.
  const isZombie = () =>
    fs.existsSync(`/proc/${pid}`) && / Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'))
  await vi.waitFor(
    () => isZombie() || expect(() => process.kill(Number(pid), 0)).toThrow('ESRCH'),
    5000,
  )
}

describe.concurrent('adopt', () => {
  it('sorts all in two runs if nothing breaks, and applies no other fix', async () => {
    const files = { 'src/one.js': `import { d, c } from 'x'\nlet t = { b: 1, a: 2 }\n` }
    const { adopt, read } = repository('', files, [
      "{ rules: { 'prefer-const': 2, 'sort-imports': 2, 'perfectionist/sort-named-imports': 0 } }",
    ])
    expect(await adopt()).toMatchObject({
      output: expect.stringMatching(
        /^Run 1: .*\nRun 2: 1 list in doubt: passed.*\nSorted 1 list in 2 runs/,
      ),
      status: 0,
    })
    expect(read('src/one.js')).toBe(`import { d, c } from 'x'\nlet t = { a: 2, b: 1 }\n`)
  })

  it('marks the list that breaks the check, names it, and then has nothing to do', async () => {
    const { adopt, sources } = repository(
      "console.log(`took ${run} ms`); if (isSorted('s')) console.log('\\x1b[31m s moved\\nmore'), fail()",
    )
    expect(await adopt()).toMatchObject({
      output: expect.stringMatching(/Sorted 3 lists[^]*src.two\.js:2 {2}s moved\n$/),
      status: 0,
    })
    expect(sources()).toBe(sorted('p') + sorted('q') + sorted('r') + MARKER + written('s'))
    expect(await adopt()).toEqual({ output: 'There is nothing to sort.\n', status: 0 })
  })

  it('marks YAML, and says that plain JSON takes no marker', async () => {
    const files = {
      'src/a.json': '{ "d": 1, "c": 2 }\n',
      'src/b.yaml': 'z:\n  f: 1\n  e: 2\ny: 1\n',
    }
    const check = '/"d".*"c"[^]*f:[^]*e: 2/.test(text) || fail()'
    const { adopt, read } = repository(check, files, DATA_ENTRIES)
    expect(await adopt()).toMatchObject({
      output: expect.stringMatching(/a\.json.*cannot hold a marker/),
      status: 1,
    })
    expect(read('src/a.json')).toBe(files['src/a.json'])
    expect(read('src/b.yaml')).toBe(`y: 1\n${MARKER.replace('//', '#')}z:\n  f: 1\n  e: 2\n`)
  })

  it('sorts plain JSON, and marks JSON that takes comments', async () => {
    const files = {
      'src/a.json': '{ "d": 1, "c": 2 }',
      'src/b.jsonc': '{ "z": { "f": 1, "e": 2 }, "y": 1 }',
    }
    const { adopt, read } = repository('/"f".*"e"/.test(text) || fail()', files, DATA_ENTRIES)
    expect((await adopt()).status).toBe(0)
    expect(Object.keys(files).map(read)).toEqual([
      '{ "c": 2, "d": 1 }',
      '{ "y": 1, "z": /* @keep-order: the check fails if this is sorted */ { "f": 1, "e": 2 } }',
    ])
  })

  it.runIf(IS_POSIX)('keeps modes, links, line ends and a byte order mark', async () => {
    const saved = text => `\uFEFF${text.replaceAll('\n', '\r\n')}`
    const { adopt, at, read } = repository("isSorted('q') && fail()", {
      'real.txt': written('t'),
      'src/one.js': saved(FILES['src/one.js']),
      'src/two.js': written('r'),
    })
    fs.chmodSync(at('src/one.js'), 0o755)
    fs.symlinkSync('../real.txt', at('src/link.js'))
    fs.linkSync(at('src/two.js'), at('hard.txt'))
    expect((await adopt('--allow-dirty')).status).toBe(0)
    expect(['src/one.js', 'real.txt', 'hard.txt'].map(read)).toEqual([
      saved(sorted('p') + MARKER + written('q')),
      sorted('t'),
      sorted('r'),
    ])
    expect([
      fs.statSync(at('src/one.js')).mode & 0o777,
      fs.readlinkSync(at('src/link.js')),
    ]).toEqual([0o755, '../real.txt'])
  })

  it('ends a check that hangs, with its whole process tree', async () => {
    const { adopt, read } = repository(`if (isSorted('p')) ${HANG}`, { 'src/one.js': written('p') })
    expect((await adopt('--timeout', '3')).status).toBe(0)
    expect(read('src/one.js')).toBe(MARKER + written('p'))
    await expectEnded(read('pid'))
  })

  it.runIf(IS_POSIX).each(['SIGINT', 'SIGQUIT', 'SIGTERM'])(
    'leaves the last state that passed on %s',
    async signal => {
      const { begin, read, sources } = repository(
        `if (run === 4) ${HANG}; else if (isSorted('s')) fail()`,
      )
      const { child, ended } = begin()
      await vi.waitFor(() => expect(read('pid')).toMatch(/\d/), 50_000)
      child.kill(signal)
      expect(await ended).toMatchObject({
        output: expect.stringMatching(/Left 2 lists undecided[^]*Interrupted/),
        status: 1,
      })
      expect(sources()).toBe(sorted('p') + sorted('q') + FILES['src/two.js'])
      await expectEnded(read('pid'))
    },
  )

  it('stops when the runs are used up, and goes on from there', async () => {
    const { adopt, read, sources } = repository("(isSorted('p') || isSorted('s')) && fail()")
    expect(await adopt('--max-runs', '8')).toMatchObject({
      output: expect.stringContaining('used up'),
      status: 1,
    })
    expect([read('runs').length, sources()]).toEqual([
      8,
      MARKER + written('p') + sorted('q') + FILES['src/two.js'],
    ])
    expect((await adopt('--allow-dirty')).status).toBe(0)
    expect(read('src/two.js')).toBe(sorted('r') + MARKER + written('s'))
  })

  it.each([
    ['is flaky', 'run === 2 && fail()', 'flaky', sorted('p')],
    ['fails twice by chance', '[2, 4].includes(run) && fail()', 'flaky', sorted('p')],
    [
      'fails on the marker by chance',
      "(isSorted('p') || run === 3) && fail()",
      'flaky',
      written('p'),
    ],
    [
      'stops working',
      "if (run > 1) console.log('no database'), fail()",
      'no database',
      written('p'),
    ],
    [
      'rejects the marker',
      "(isSorted('p') || text.includes('@keep')) && fail()",
      'one.js:1',
      written('p'),
    ],
  ])('marks nothing if the check %s', async (_, check, words, passed) => {
    const { adopt, read } = repository(check, { 'src/one.js': written('p') })
    expect(await adopt()).toMatchObject({ output: expect.stringContaining(words), status: 1 })
    expect(read('src/one.js')).toBe(passed)
  })

  it.runIf(IS_POSIX)('has marked what it found before an interrupt', async () => {
    const { begin, read, sources } = repository(
      `if (isSorted('p')) fail(); else if (isSorted('q')) ${HANG}`,
    )
    const { child, ended } = begin()
    await vi.waitFor(() => expect(read('pid')).toMatch(/\d/), 50_000)
    child.kill('SIGINT')
    expect((await ended).output).toMatch(/one\.js:1\nLeft 3 lists/)
    expect(sources()).toBe(MARKER + FILES['src/one.js'] + FILES['src/two.js'])
  })

  it('gets further with two runs at a time', async () => {
    const { adopt, journal, read } = repository("isSorted('q') && fail()", {
      'src/one.js': FILES['src/one.js'],
    })
    const statuses = []
    while (statuses.length < 5) statuses.push((await adopt('--allow-dirty', '--max-runs=2')).status)
    expect(statuses).toEqual([1, 1, 1, 1, 0])
    expect(read('src/one.js')).toBe(sorted('p') + MARKER + written('q'))
    expect(fs.existsSync(journal)).toBe(false)
  })

  it.runIf(IS_POSIX)('first undoes the trial that a kill has left', async () => {
    const { adopt, at, begin, read } = repository(
      "if (run === 2) process.kill(Number(fs.readFileSync('adopt-pid', 'utf8')), 'SIGKILL'); isSorted('p') && fail()",
      { 'src/one.js': `\uFEFF${written('p')}` },
    )
    const { child, ended } = begin()
    fs.writeFileSync(at('adopt-pid'), String(child.pid))
    await ended
    expect(read('src/one.js')).toBe(`\uFEFF${sorted('p')}`)
    expect(await adopt()).toMatchObject({
      output: expect.stringContaining('Put 1 file back'),
      status: 0,
    })
    expect(read('src/one.js')).toBe(`\uFEFF${MARKER}${written('p')}`)
  })

  // Users have files like this one. Never change it.
  const VERSION_1 = JSON.stringify({
    command: 'node check.cjs',
    files: [
      {
        passed: sha(written('p')),
        path: 'src/one.js',
        text: written('p'),
        trials: [sha(sorted('p'))],
      },
    ],
    search: {
      failed: { hashes: { 'src/one.js': sha(sorted('p')) }, times: 2 },
      groups: [['src/one.js:1']],
      marker: 'accepted',
    },
    version: 1,
  })

  function withJournal(text, source) {
    const made = repository("isSorted('p') && fail()", { 'src/one.js': source })
    fs.mkdirSync(path.dirname(made.journal), { recursive: true })
    fs.writeFileSync(made.journal, text)
    return made
  }

  it.runIf(IS_POSIX)('opens a journal of version 1, and goes on from it', async () => {
    const { adopt, read } = withJournal(VERSION_1, sorted('p'))
    expect((await adopt('--allow-dirty')).status).toBe(0)
    expect([read('src/one.js'), read('runs').length]).toEqual([MARKER + written('p'), 2])
  })

  it.each([
    ['cannot be read', VERSION_1.slice(0, 99), sorted('p')],
    ['its version is 2', VERSION_1.replace('"version":1', '"version":2'), sorted('p')],
    ['it is damaged', VERSION_1.replace('b: 1', 'b: 7'), sorted('p')],
    ['no longer fits src/one.js', VERSION_1, `${sorted('p')}// mine`],
  ])('names a journal and does not apply it: %s', async (words, text, source) => {
    const { adopt, read } = withJournal(text, source)
    const { output, status } = await adopt()
    expect(output).toContain(words)
    expect(fs.readFileSync(/kept as (.*\d)\. /.exec(output)[1], 'utf8')).toBe(text)
    expect([status, read('src/one.js')]).toEqual([2, source])
  })

  it('says that it can keep no journal, and goes on', async () => {
    const { adopt, cwd } = repository()
    fs.writeFileSync(stateOf(cwd), '')
    expect(await adopt()).toMatchObject({
      output: expect.stringMatching(/No journal is kept[^]*Sorted 4/),
      status: 0,
    })
  })

  it('shows the output of a slow first run', async () => {
    const { child, ended } = repository(
      "console.log('Waiting for changes'); setTimeout(() => {}, 50_000)",
    ).begin()
    child.stderr.on('data', text => String(text).includes('Waiting') && child.kill())
    expect((await ended).output).toMatch(/watch mode never ends.*\nWaiting for changes/)
  })

  it('gives each marker its own failure, and warns of tests and suppressions', async () => {
    const { adopt } = repository(
      "for (const name of 'zy') if (text.includes(name + ': { a')) console.log(name + ' broke'), fail()",
      {
        'eslint-suppressions.json': '{}',
        'src/one.test.js': 'export default {\n  z: { b: 1, a: 2 },\n  y: { b: 1, a: 2 },\n}\n',
      },
    )
    const { output } = await adopt()
    const [, z, y] = /:(\d) {2}z broke\n.*:(\d) {2}y broke\n/.exec(output)
    expect(Number(z)).toBeGreaterThan(Number(y))
    expect(output).toMatch(/one\.test\.js is a test.*callers.*\n.*--prune-suppressions/)
  })

  it('changes a file outside git only with --allow-dirty', async () => {
    const { adopt, at, read } = repository('', { 'src/one.js': written('p') })
    fs.rmSync(at('.git'), { recursive: true })
    expect(await adopt()).toEqual({
      output: expect.stringMatching(/not in git.*\n {2}src.one\.js/),
      status: 2,
    })
    expect(read('src/one.js')).toBe(written('p'))
    expect((await adopt('--allow-dirty')).status).toBe(0)
    expect(read('src/one.js')).toBe(sorted('p'))
  })

  it('passes over a file that is not in UTF-8', async () => {
    const bytes = Buffer.from(`// café\n${written('p')}`, 'latin1')
    const { adopt, at, read } = repository('', { 'src/one.js': bytes, 'src/two.js': written('r') })
    expect(await adopt()).toEqual({
      output: expect.stringMatching(/one\.js.*not in UTF-8/),
      status: 0,
    })
    expect([fs.readFileSync(at('src/one.js')), read('src/two.js')]).toEqual([bytes, sorted('r')])
  })

  it('writes no text that does not parse', async () => {
    const parser = `{ parse: (text, options) => text.includes('p = { a') ? JSON.parse('') : espree.parse(text, options) }`
    const espree = JSON.stringify(import.meta.resolve('espree'))
    const { adopt, read } = repository('', { 'src/one.js': written('p') }, [
      `(espree => ({ languageOptions: { parser: ${parser} } }))(await import(${espree}))`,
    ])
    expect(await adopt()).toEqual({
      output: expect.stringMatching(/one\.js would not parse/),
      status: 1,
    })
    expect(read('src/one.js')).toBe(written('p'))
  })

  it('never overwrites an edit', async () => {
    const { adopt, sources } = repository("run === 2 && fs.appendFileSync('src/two.js', '// mine')")
    expect(await adopt()).toMatchObject({
      output: expect.stringMatching(/two\.js was changed by something else/),
      status: 1,
    })
    expect(sources()).toBe(`${FILES['src/one.js']}${sorted('r')}${sorted('s')}// mine`)
  })

  it('does not start if the check fails, or work is not committed', async () => {
    const { adopt, at, sources } = repository("console.log('no database'); fail()")
    expect(await adopt()).toMatchObject({
      output: expect.stringMatching(/no database[^]*Make it pass/),
      status: 2,
    })
    fs.appendFileSync(at('src/two.js'), '\n')
    fs.writeFileSync(at('src/new.js'), written('t'))
    expect(await adopt()).toMatchObject({
      output: expect.stringMatching(/changes:\n {2}src.new\.js\n {2}src.two\.js\n.*--allow-dirty/),
      status: 2,
    })
    expect(sources()).toBe(`${Object.values(FILES).join('')}\n`)
  })

  it.each(['--assume-unchanged', '--skip-worktree'])(
    'does not trust git about a file under %s',
    async flag => {
      const { adopt, at, cwd } = repository()
      execFileSync('git', ['update-index', flag, 'src/two.js'], { cwd })
      fs.appendFileSync(at('src/two.js'), '// mine')
      expect(await adopt()).toEqual({
        output: expect.stringMatching(/changes:\n {2}src.two\.js\nCommit/),
        status: 2,
      })
    },
  )

  it.each([
    [['adopt'], '--check "npm run build && npm test"'],
    [['adopt', '--check', 'x', '--timeout', 'soon'], '--timeout takes a number'],
    [['adopt', '--check', 'x', '--max-runs=0'], '--max-runs takes a whole number'],
    [['adopt', '--check', 'x', '--force'], 'no option --force'],
    [['adopt', '--check', 'x'], 'No rule of eslint-plugin-perfectionist-x is on'],
    [['adopt', '--check', 'x', 'missing'], 'No files matching'],
  ])('refuses %j', async (args, words) => {
    const cwd = project({ 'eslint.config.mjs': 'export default [{}]' })
    expect(await start(cwd, ...args).ended).toEqual({
      output: expect.stringContaining(words),
      status: 2,
    })
  })
})
