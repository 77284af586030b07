// A flat config for a project that has ESLint and no configuration.

import type { ESLint, Linter } from 'eslint'

import path from 'node:path'
import { pathToFileURL } from 'node:url'

import { findUp, FLAT_CONFIGS, projectFiles } from '../../files.ts'
import { resolve } from '../../project.ts'

interface NewConfig {
  /** It reads each kind of file whose parser is installed. */
  entries: Linter.Config[]
  /** On the other kinds. */
  notes: string[]
  /** The same entries, as a module. */
  text: string
}

const TYPESCRIPT_PARSER = '@typescript-eslint/parser'
const FRAMEWORKS = ['astro', 'svelte', 'vue']

export async function newFlatConfig(): Promise<NewConfig> {
  const endings = new Set(projectFiles().map(file => path.extname(file).slice(1)))
  const imports: string[] = []
  const notes: string[] = []
  const entries: Linter.Config[] = [{ ignores: ['**/.*/', 'build', 'coverage', 'dist'] }]
  const lines = ["{ ignores: ['**/.*/', 'build', 'coverage', 'dist'] }"]
  const add = (files: string, languageOptions: Linter.LanguageOptions, printed: string): void => {
    entries.push({ files: [files], languageOptions })
    lines.push(`{ files: ['${files}'], languageOptions: { ${printed} } }`)
  }
  const lacks = (name: string, kind: string): number =>
    notes.push(
      `${kind} files are not sorted until you install ${name} and add it, as docs/setup.md of this package shows.`,
    )

  const parser = await parserIn(TYPESCRIPT_PARSER)
  if (parser) {
    imports.push(`import parser from '${TYPESCRIPT_PARSER}'\n`)
    add('**/*.{jsx,ts,tsx,cts,mts}', { parser }, 'parser')
  } else {
    if (endings.has('ts') || endings.has('tsx')) lacks(TYPESCRIPT_PARSER, 'TypeScript')
    const parserOptions = { ecmaFeatures: { jsx: true } }
    add('**/*.{js,jsx}', { parserOptions }, 'parserOptions: { ecmaFeatures: { jsx: true } }')
  }
  for (const ending of FRAMEWORKS.filter(each => endings.has(each))) {
    const name = `${ending}-eslint-parser`
    const outer = await parserIn(name)
    if (!outer) {
      lacks(name, `.${ending}`)
      continue
    }
    imports.push(`import * as ${ending}Parser from '${name}'\n`)
    add(
      `**/*.${ending}`,
      { parser: outer, parserOptions: parser ? { parser } : {} },
      `parser: ${ending}Parser${parser ? ', parserOptions: { parser }' : ''}`,
    )
  }
  const array = `export default [\n${lines.map(line => `  ${line},\n`).join('')}]\n`
  return { entries, notes, text: [imports.join(''), array].filter(Boolean).join('\n') }
}

/** With these, ESLint reads a project that has no configuration as it will after `init`. */
export async function optionsUntilConfigured(): Promise<ESLint.Options> {
  if (findUp(FLAT_CONFIGS)) return {}
  return { baseConfig: (await newFlatConfig()).entries, overrideConfigFile: true }
}

async function parserIn(name: string): Promise<Linter.Parser | undefined> {
  const file = resolve(name)
  return file ? ((await import(pathToFileURL(file).href)) as Linter.Parser) : undefined
}
