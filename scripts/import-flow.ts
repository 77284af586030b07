// A lint rule for this repository: imports go one way.

import type { Rule } from 'eslint'

import path from 'node:path'

const ROOT = path.join(import.meta.dirname, '..')
const STAGES = ['source', 'options', 'groups', 'compare', 'order', 'safety', 'report', 'fix']

/** A file, by the first two parts of its path: `['utils', 'order']`, `['rules', 'sort-maps.ts']`. */
type Place = string[]

function placeOf(file: string): Place {
  return path.relative(ROOT, file).split(path.sep).slice(0, 2)
}

function faultIn([folder, unit = '']: Place, [toFolder, toUnit = '']: Place): string | undefined {
  if (folder === 'rules') {
    const isOwnOrShared = unit === 'index.ts' || toUnit === unit || toUnit === 'shared'
    if (toFolder === 'utils' || (toFolder === 'rules' && isOwnOrShared)) return undefined
    return 'A rule imports only utils/, rules/shared/ and its own files.'
  }
  if (toFolder !== 'utils') return 'utils/ imports nothing from the folders beside it.'
  if (!STAGES.includes(unit)) return undefined
  const allowed = ['model.ts', ...STAGES.slice(0, STAGES.indexOf(unit) + 1)]
  return allowed.includes(toUnit) ? undefined : `This stage imports only ${allowed.join(', ')}.`
}

export const importFlow: Rule.RuleModule = {
  create: context => ({
    'Literal.source[value=/^\\./]'(node: Rule.Node) {
      if (node.type !== 'Literal') return
      const target = path.resolve(path.dirname(context.filename), String(node.value))
      const message = faultIn(placeOf(context.filename), placeOf(target))
      if (message) context.report({ message, node })
    },
  }),
}
