// The output for a project that has oxlint and no ESLint: JSON, under comments that oxlint allows.

import type { Entry } from './entries.ts'

import { installedName, PREFIX } from '../plugins.ts'
import { printNotes } from './entries.ts'
import { escapeUnprintable } from './text.ts'

export function printJson(value: object): string {
  return JSON.stringify(value, undefined, 2).split('\n').map(escapeUnprintable).join('\n')
}

export function printForOxlint(
  entry: Entry,
  { configFile, file, notes }: { configFile: string; file: string; notes: string[] },
): string {
  const config = { jsPlugins: [{ name: PREFIX, specifier: installedName() }], rules: entry.rules }
  return [
    printNotes(`Converted for ${file}. Merge this into ${configFile}.`, [
      ...new Set([...entry.notes, ...notes]),
    ]),
    printJson(config),
  ].join('\n')
}
