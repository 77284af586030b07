// A flat config for a project that has ESLint and no configuration.

import path from 'node:path'

import { projectFiles } from '../../files.ts'
import { resolve } from '../../project.ts'

const TYPESCRIPT_PARSER = '@typescript-eslint/parser'
const FRAMEWORKS = ['astro', 'svelte', 'vue']

/** It reads each kind of file whose parser is installed, and has a note on the others. */
export function newFlatConfig(): { notes: string[]; text: string } {
  const endings = new Set(projectFiles().map(file => path.extname(file).slice(1)))
  const imports: string[] = []
  const notes: string[] = []
  const entries = ["{ ignores: ['**/.*/', 'build', 'coverage', 'dist'] }"]
  const lacks = (parser: string, kind: string): number =>
    notes.push(
      `${kind} files are not sorted until you install ${parser} and add it, as docs/setup.md of this package shows.`,
    )

  const hasTypeScript = !!resolve(TYPESCRIPT_PARSER)
  if (hasTypeScript) {
    imports.push(`import parser from '${TYPESCRIPT_PARSER}'`)
    entries.push("{ files: ['**/*.{jsx,ts,tsx,cts,mts}'], languageOptions: { parser } }")
  } else {
    if (endings.has('ts') || endings.has('tsx')) lacks(TYPESCRIPT_PARSER, 'TypeScript')
    entries.push(
      "{ files: ['**/*.{js,jsx}'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } }",
    )
  }
  for (const name of FRAMEWORKS.filter(each => endings.has(each))) {
    const parser = `${name}-eslint-parser`
    if (!resolve(`${parser}/package.json`)) {
      lacks(parser, `.${name}`)
      continue
    }
    const options = hasTypeScript ? ', parserOptions: { parser }' : ''
    imports.push(`import * as ${name}Parser from '${parser}'`)
    entries.push(`{ files: ['**/*.${name}'], languageOptions: { parser: ${name}Parser${options} } }`)
  }
  const lines = ['export default [', ...entries.map(entry => `  ${entry},`), ']', '']
  return { notes, text: [...imports, ...(imports.length > 0 ? [''] : []), ...lines].join('\n') }
}
