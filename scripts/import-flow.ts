// A lint rule for this repository: imports go one way.

import type { Rule } from 'eslint'

import path from 'node:path'

const ROOT = path.join(import.meta.dirname, '..')
const RULE_API = 'utils/rule/index.ts'

/** By folder, the others that it may import. */
const MAY_IMPORT: Record<string, string[]> = {
  'utils/base/': [],
  'utils/source/': ['utils/base/'],
  'utils/options/': ['utils/base/', 'utils/source/'],
  'utils/project/': ['utils/base/', 'utils/source/'],
  'utils/analysis/': ['utils/base/', 'utils/source/', 'utils/project/'],
  'utils/list/': ['utils/base/', 'utils/source/', 'utils/options/'],
  'utils/plan/': ['utils/base/', 'utils/source/', 'utils/options/', 'utils/list/'],
  'utils/safety/': [
    'utils/base/',
    'utils/source/',
    'utils/project/',
    'utils/analysis/',
    'utils/list/',
  ],
  'utils/rule/': ['utils/base/', 'utils/source/', 'utils/options/', 'utils/list/', 'utils/plan/'],

  'cli/': ['utils/base/', 'utils/options/', 'index.ts', 'package.json', 'recommended.ts'],

  'rules/': [
    'utils/base/',
    'utils/source/',
    'utils/options/',
    'utils/analysis/',
    'utils/safety/',
    RULE_API,
    'rules/shared/',
  ],
}

function projectPathOf(file: string): string {
  return path.relative(ROOT, file).replaceAll(path.sep, '/')
}

function errorIn(file: string, imported: string): string | undefined {
  if (file === 'rules/index.ts') return undefined
  const folder = Object.keys(MAY_IMPORT).find(each => file.startsWith(each))
  if (!folder) return 'This file lies in no known folder. Move it into one.'
  // A rule's own files are those of its folder, not those of the other rules.
  const own = folder === 'rules/' ? `${file.split('/', 2).join('/')}/` : folder
  const allowed = [own, ...MAY_IMPORT[folder]!]
  if (allowed.some(each => imported.startsWith(each))) return undefined
  return `A file in ${folder} imports only from ${allowed.join(', ')}.`
}

export const importFlow: Rule.RuleModule = {
  create: context => ({
    'Literal.source[value=/^\\./]'(node: Rule.Node) {
      if (node.type !== 'Literal') return
      const target = path.resolve(path.dirname(context.filename), String(node.value))
      const message = errorIn(projectPathOf(context.filename), projectPathOf(target))
      if (message) context.report({ message, node })
    },
  }),
}
