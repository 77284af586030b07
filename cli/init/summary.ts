// What `init` prints.

import fs from 'node:fs'

import type { LinterName } from './find-configs.ts'

import { name as PACKAGE } from '../../package.json' with { type: 'json' }
import { isFile } from '../../utils/base/files.ts'
import { asArgument } from '../files.ts'

/** Call it before the file is written. */
export function describeChange(file: string, text: string, isDryRun: boolean): string {
  const exists = isFile(file)
  if (!isDryRun) return `${exists ? 'Changed' : 'Wrote'} ${file}.`
  const before = new Set(exists ? fs.readFileSync(file, 'utf8').split(/\r?\n/) : [])
  const lines = text.trimEnd().split(/\r?\n/)
  return [
    exists ? `Would give ${file} these lines:` : `Would write ${file}:`,
    ...lines.filter(line => !before.has(line)).map(line => `  ${line}`.trimEnd()),
  ].join('\n')
}

export function listed(heading: string, sentences: string[]): string {
  if (sentences.length === 0) return ''
  return [heading, ...[...new Set(sentences)].map(sentence => `- ${sentence}`)].join('\n')
}

export function nextStep(linter: LinterName, paths: string[]): string {
  // Under Plug'n'Play, npx finds no package.
  const runner = process.versions['pnp'] ? 'yarn' : 'npx'
  const command = [runner, linter, '--fix', ...paths.map(asArgument)].join(' ')
  const repeat = linter === 'oxlint' ? ', until it passes' : ''
  return `To have your tests check the sorting, see "adopt" in ${runner} ${PACKAGE} --help.\nNext${repeat}: ${command}`
}
