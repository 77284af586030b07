// What `init` learns from a project's files, and the costs that it shows.

import { describe, expect, it } from 'vitest'

import { candidatesByRule } from '../../cli/init/habits/candidates.ts'
import { choose } from '../../cli/init/habits/choose.ts'
import { projectsIn, start } from '../support/project.ts'

const project = projectsIn('habits')
const CONFIGS = {
  eslint: { 'eslint.config.mjs': "export default [{ ignores: ['*.mjs', 'made/'] }]" },
  oxlint: { '.oxlintrc.json': '{ "ignorePatterns": ["made/"] }' },
}
const LONGEST_FIRST = "import { zebra, mole, ox } from 'zoo'\n"
const CLASS = 'export class Pet { age; kind; name }\n'

const copies = (count, text, folder = 'src') =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${folder}/${index}.js`, text]))

async function dryRun(linter, files) {
  const cwd = project({ ...CONFIGS[linter], ...files }, [linter])
  const { output, status } = await start(cwd, 'init', '--dry-run').ended
  return { output: output.replace(/ {2,}/g, ' | '), status }
}

describe.each(['eslint', 'oxlint'])('under %s', linter => {
  it('learns from the files that the linter checks, and counts the cost', async () => {
    const { output } = await dryRun(linter, {
      ...copies(24, LONGEST_FIRST + CLASS),
      ...copies(30, "import { ox, mole, zebra } from 'zoo'\n", 'made'),
      'src/broken.js': 'x = {',
      'src/odd.js': "import {\r\n  zebra,\r\n  ox,\r\n  mole,\r\n} from 'zoo'\r\n",
    })
    expect(output).toContain('sort-named-imports | longest first | 96% | 1 | 2\n')
    expect(output).toContain('sort-classes | natural, A to Z | 100% | 0 | 0\n')
    expect(output).toContain('sort-objects | natural, A to Z | no lists | 0 | 0\n')
    expect(output).toContain('1 of 26 files.\nNot counted: 1 file that did not parse.')
    expect(output).not.toContain('sort-modules')
  })

  it.each([
    ['no file that is checked', { 'made/a.js': '' }, 'No source file that'],
    ['no file that parses', { 'a.js': 'x = {' }, 'No source file could be parsed'],
  ])('says so if there is %s', async (_, files, sentence) => {
    const { output, status } = await dryRun(linter, files)
    expect(output).toContain(sentence)
    expect(status).toBe(2)
  })
})

it('estimates the cost in a large project from a sample', async () => {
  const { output } = await dryRun('oxlint', copies(400, "import { b, c, a } from 'abc'\n"))
  expect(output).toContain('sort-named-imports | natural, A to Z | 0% | 400 | 400\n')
  expect(output).toContain('about 400 of 400 files. The figures are estimated from 300 of them.')
})

it('tries only strict options, and no more than a rule caches', () => {
  for (const candidates of candidatesByRule().values()) {
    expect(candidates.length).toBeLessThanOrEqual(32)
    for (const { options } of candidates) expect(options[0]).toMatchObject({ safety: 'strict' })
  }
})

describe('the choice', () => {
  const trials = (lists, ...unsorted) =>
    unsorted.map((count, index) => ({
      habit: ['usual', 'other'][index],
      kept: 0,
      longSorted: lists - count,
      sorted: lists - count,
      unsorted: count,
    }))

  it.each([
    ['departs for seven lists against none', 'sort-objects', [7, 7, 0], 'other'],
    ['stays for a few lists', 'sort-objects', [4, 4, 0], 'usual'],
    ['stays for a small gain', 'sort-objects', [2000, 400, 300], 'usual'],
    ['stays if the other is not followed either', 'sort-objects', [100, 100, 40], 'usual'],
    ['turns on a rule that is followed', 'sort-classes', [40, 30, 1], 'other'],
    ['leaves off a rule that is half followed', 'sort-classes', [40, 30, 10], undefined],
    ['leaves off a rule with few lists', 'sort-classes', [5, 0, 0], undefined],
  ])('%s', (_, rule, counts, habit) => {
    expect(choose(new Map([[rule, trials(...counts)]])).get(rule)?.habit).toBe(habit)
  })

  it('lets a rule with few lists follow the habit of the others', () => {
    const chosen = choose(
      new Map([
        ['sort-enums', trials(2, 2, 0)],
        ['sort-interfaces', trials(20, 20, 0)],
        ['sort-maps', trials(2, 0, 2)],
        ['sort-objects', trials(20, 20, 0)],
      ]),
    )
    expect(chosen.get('sort-enums').habit).toBe('other')
    expect(chosen.get('sort-maps').habit).toBe('usual')
  })
})
