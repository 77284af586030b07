import { applyEdits, findNodeAtLocation, parseTree } from 'jsonc-parser'
import path from 'node:path'

import type { Conversion } from '../conversion.ts'
import type { Setup } from './setup.ts'

import { configs } from '../../../index.ts'
import { RECOMMENDED_SETTINGS } from '../../../recommended.ts'
import { isFile } from '../../../utils/base/files.ts'
import { findUp } from '../../files.ts'
import {
  entriesAt,
  isModule,
  isOn,
  itemsAt,
  withBases,
} from '../../migrate/command/config-files.ts'
import { baseFile } from '../../migrate/command/other-tools/oxc.ts'
import { installedName, PREFIX } from '../../migrate/command/plugins.ts'
import { printJson } from '../../migrate/command/print/oxlint.ts'
import { defaultsFor } from '../../migrate/defaults.ts'
import { ruleNameOf } from '../../rule-ids.ts'
import { inStyleOf } from '../../write-file.ts'
import { readIfThere, rulesUnder, withRulesFile } from './setup.ts'

const RULES_FILE = 'perfectionist.oxlintrc.json'

export async function isOnInOxlint(configFile: string): Promise<boolean> {
  const all = isFile(configFile) ? await withBases(configFile, baseFile) : []
  return all
    .flatMap(config => [config, ...itemsAt(config, 'overrides')])
    .flatMap(config => entriesAt(config, 'rules'))
    .some(([id, rule]) => id.startsWith(`${PREFIX}/`) && isOn(rule))
}

export function oxlintSetup(
  configFile: string,
  conversion: Conversion,
  learned: Record<string, object[]>,
  before = readIfThere(configFile) ?? '{}\n',
): Setup {
  const folder = path.dirname(configFile)
  const rules = rulesUnder(PREFIX, withSettings(conversion.rules), learned)
  const shipped = findUp([`node_modules/${installedName()}/oxlint/recommended.json`], folder)
  // What a module extends cannot itself extend a file.
  const content =
    shipped && !isModule(configFile)
      ? { extends: [relativeTo(folder, shipped)], plugins: [], rules }
      : {
          jsPlugins: [{ name: PREFIX, specifier: installedName() }],
          plugins: [],
          rules: { ...configs['recommended']!.rules, ...rules },
        }
  const texts = withRulesFile(path.join(folder, RULES_FILE), `${printJson(content)}\n`)
  if (!isModule(configFile))
    return { notes: [], texts: texts.set(configFile, withExtends(configFile, before)) }
  const byHand = `Add these lines to ${configFile}, the second inside its configuration:
  import sorting from './${RULES_FILE}' with { type: 'json' }
  extends: [sorting],`
  return { byHand, notes: [], texts }
}

/** This plugin's rules, with the safety that the `settings` of `recommended` give them in ESLint. */
function withSettings(rules: Conversion['rules']): Conversion['rules'] {
  const { conventions, safety } = RECOMMENDED_SETTINGS
  return Object.fromEntries(
    Object.entries(rules).flatMap(([id, rule]): [string, typeof rule][] => {
      if (rule === 'off') return []
      const [severity, first = {}, ...rest] = rule
      const takesConventions = 'conventions' in defaultsFor(ruleNameOf(id), {})
      const added = takesConventions ? { conventions, safety } : { safety }
      return [[id, [severity, ...[first, ...rest].map(each => ({ ...added, ...each }))]]]
    }),
  )
}

function relativeTo(folder: string, file: string): string {
  const relative = path.relative(folder, file).replaceAll(path.sep, '/')
  return relative.startsWith('../') ? relative : `./${relative}`
}

/** The library's own layout would rewrite the neighbouring lines, so it only finds the place. */
function withExtends(configFile: string, text: string): string {
  const root = parseTree(text)
  const list = root && findNodeAtLocation(root, ['extends'])
  if (root?.type !== 'object' || (list && list.type !== 'array'))
    throw new Error(`${configFile} has to hold an object, in which "extends" is an array.`)
  const base = `"./${RULES_FILE}"`
  const schema = findNodeAtLocation(root, ['$schema'])?.parent
  // The last of `extends` wins. A new `extends` goes first, or after `$schema`.
  const neighbour = list ? list.children!.at(-1) : (schema ?? root.children![0])
  const space = /\n[ \t]*$/.exec(text.slice(0, neighbour?.offset ?? 0))?.[0] ?? ' '
  const insert = (offset: number, content: string): string =>
    inStyleOf(text, applyEdits(text, [{ content, length: 0, offset }]))
  if (!list && schema) return insert(schema.offset + schema.length, `,${space}"extends": [${base}]`)
  if (!list) return insert(root.offset + 1, `${space}"extends": [${base}]${neighbour ? ',' : ' '}`)
  return neighbour
    ? insert(neighbour.offset + neighbour.length, `,${space}${base}`)
    : insert(list.offset + 1, base)
}
