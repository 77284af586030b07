import json from '@eslint/json'
import typescriptParser from '@typescript-eslint/parser'
import { Linter } from 'eslint'
import yml from 'eslint-plugin-yml'
import { defineConfig, globalIgnores } from 'eslint/config'
import fs from 'node:fs'
import path from 'node:path'
import * as prettier from 'prettier'
import * as svelteParser from 'svelte-eslint-parser'
import { describe, expect, it } from 'vitest'
import * as vueParser from 'vue-eslint-parser'

import perfectionist from '../index.ts'
import { conventionsTable } from '../scripts/docs/conventions.ts'
import { libraryTables, receiverTable } from '../scripts/docs/libraries.ts'
import { ruleIndex, ruleTables, sharedTables } from '../scripts/docs/tables.ts'
import { Alphabet } from '../utils/plan/compare/alphabet.ts'
import { projectsIn } from './support/project.ts'

const PAGES = [
  'readme.md',
  ...fs.readdirSync('docs', { recursive: true }).map(file => `docs/${file}`),
].filter(file => file.endsWith('.md'))
const RULES = Object.values(perfectionist.rules)

const projectWith = projectsIn('docs')
const read = page => fs.readFileSync(page, 'utf8')

describe('the generated parts are current (`npm run docs` rewrites them)', () => {
  const parts = [
    ['readme.md', ruleIndex()],
    ['docs/libraries.md', libraryTables()],
    ['docs/strict.md', [receiverTable()]],
    ['docs/conventions.md', [conventionsTable()]],
    ['docs/options.md', sharedTables()],
    ...RULES.map(rule => [`docs/rules/${rule.name}.md`, ruleTables(rule)]),
  ]
  it.each(parts)('%s', async (page, paragraphs) => {
    const region = /(?<=<!-- generated -->)[^]*(?=<!-- end generated -->)/
    expect(read(page)).toMatch(region)
    const text = read(page).replace(region, () => `\n\n${paragraphs.join('\n\n')}\n\n`)
    const style = { ...(await prettier.resolveConfig(page)), filepath: page }
    await expect(await prettier.format(text, style)).toMatchFileSnapshot(path.resolve(page))
  })
})

function anchorsIn(text) {
  return [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )
}

function configsIn(text) {
  return [
    ...text.matchAll(/```js\n((?:(?!```)[^])*export default (?:\[|defineConfig)[^]*?)```/g),
  ].map(([, code]) => {
    const body = code.replace(/^import .*/gm, '').replace('export default', 'return')
    const imports = {
      Alphabet,
      defineConfig,
      globalIgnores,
      json,
      parser: typescriptParser,
      perfectionist,
      svelteParser,
      vueParser,
      yml,
    }
    return new Function(...Object.keys(imports), body)(...Object.values(imports))
  })
}

function fix(code, language, config) {
  const base = [
    { plugins: { perfectionist } },
    { files: ['**/*.{js,ts,tsx}'], languageOptions: { parser: typescriptParser } },
  ]
  return new Linter().verifyAndFix(
    code,
    [...base, ...config],
    { json: 'package.json', yaml: 'locales/en.yaml' }[language] ?? `example.${language}`,
  )
}

describe.each(PAGES)('%s', page => {
  const text = read(page)
  const rule = RULES.find(({ name }) => page === `docs/rules/${name}.md`)

  it('links to files and headings that exist', () => {
    const broken = [...text.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
      ([, file, anchor]) => {
        const target = file ? path.join(path.dirname(page), file) : page
        return !fs.existsSync(target) || (anchor && !anchorsIn(read(target)).includes(anchor))
      },
    )
    expect(broken.map(([link]) => link)).toEqual([])
  })

  configsIn(text).forEach((config, index) => {
    it(`has a configuration ${index + 1} that works`, () => {
      expect(fix("import { b, a } from 'x'\nf({ b, a }, [b, a])\n", 'ts', config).messages).toEqual(
        [],
      )
    })
  })

  for (const section of rule ? [text] : text.split(/^## /m)) {
    const [, language, wrong, right] =
      /Wrong:\n[^`]*```(\w+)\n([^]*?)```\s*Right:\n[^`]*```\w+\n([^]*?)```/.exec(section) ?? []
    if (!rule && !wrong) continue
    it(`fixes the wrong example of "${section.split('\n')[0]}" to the right one`, () => {
      const [config] = rule?.meta.docs.recommended
        ? [[{ rules: { [`perfectionist/${rule.name}`]: 'error' } }]]
        : configsIn(section)
      expect(fix(wrong, language, config)).toMatchObject({
        fixed: true,
        messages: [],
        output: right,
      })
    })
  }
})

it('the first example of the readme shows what `recommended` does', () => {
  const [[, diff], [, page]] = read('readme.md').matchAll(/```\w+\n([^`]*)```/g)
  const without = sign => diff.replace(new RegExp(`^[${sign}].*\\n|^.`, 'gm'), '')
  const cwd = projectWith({ 'package.json': '{}', 'page.js': page, 'shop.js': without('+') })
  const fixed = name =>
    new Linter({ cwd }).verifyAndFix(
      read(path.join(cwd, name)),
      perfectionist.configs.recommended,
      path.join(cwd, name),
    )
  expect(fixed('shop.js')).toMatchObject({ fixed: true, messages: [], output: without('-') })
  expect(fixed('page.js')).toMatchObject({ fixed: false, messages: [] })
})

it('no recipe drops the `type` of the config before it', () => {
  const options = configsIn(read('docs/recipes.md'))
    .flat()
    .flatMap(({ rules }) => Object.values(rules))
    .flatMap(entry => [entry].flat().slice(1))
  expect(options.length).toBeGreaterThan(5)
  expect(options.filter(({ type }) => !type)).toEqual([])
})

describe('the page of sort-data', () => {
  const text = read('docs/rules/sort-data.md')
  const hosts = [...text.matchAll(/^\| (\w+) +\| `import (\* as )?(\w+) from '(.*)'` +\| `(.*)`/gm)]

  it('has five hosts', () => expect(hosts).toHaveLength(5))

  it.each(
    hosts.map(([, format, isWhole, name, from, lines]) => ({ name, format, from, isWhole, lines })),
  )('has lines for $from that work', async ({ name, format, from, isWhole, lines }) => {
    const module = await import(from)
    const entry = new Function('perfectionist', name, `return { ${lines} }`)(
      perfectionist,
      isWhole ? module : module.default,
    )
    const config = { ...entry, files: ['*.*'], rules: { 'perfectionist/sort-data': 'error' } }
    const [wrong, right] =
      format === 'JSON' ? ['{"b":1,"a":2}', '{"a":2,"b":1}'] : ['b: 1\na: 2\n', 'a: 2\nb: 1\n']
    expect(
      new Linter().verifyAndFix(wrong, config, `example.${format.toLowerCase()}`),
    ).toMatchObject({ messages: [], output: right })
  })

  it('has paths that keep one list and sort one array', () => {
    expect(
      fix('tags: [b, a]\nsteps: [b, a]\nmenu: { b: 1, a: 2 }\n', 'yaml', configsIn(text).flat())
        .output,
    ).toBe('menu: { b: 1, a: 2 }\nsteps: [b, a]\ntags: [a, b]\n')
  })
})

it.each(RULES)('$name links to its page', ({ name, meta }) => {
  expect(read(new URL(meta.docs.url))).toMatch(`# ${name}\n`)
})
