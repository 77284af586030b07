#!/usr/bin/env node

import { parseArgs } from 'node:util'

import { reasonOf } from '../utils/options/config-error.ts'
import { migrate } from './migrate/command/migrate.ts'

const HELP = `Usage: eslint-plugin-perfectionist-x migrate [file]

Prints a flat config entry that replaces the project's other sorting tools.
Run it where you run ESLint. It writes no file.

  file        The source file whose configuration is converted.
              By default, one that the project's ESLint configuration covers.
  -h, --help  Print this text.`

async function run(args: string[]): Promise<string> {
  const { positionals, tokens } = parseArgs({ args, strict: false, tokens: true })
  const flags = tokens.flatMap(token => (token.kind === 'option' ? token.rawName : []))
  if (flags.includes('--help') || flags.includes('-h')) return HELP
  const [command, file, ...rest] = positionals
  if (flags.length > 0) throw new Error(`There is no option ${flags[0]}. See --help.`)
  if (command !== 'migrate') throw new Error('The only command is "migrate". See --help.')
  if (rest.length > 0) throw new Error('"migrate" takes one file at most. See --help.')
  return migrate(file)
}

try {
  console.log(await run(process.argv.slice(2)))
} catch (error) {
  console.error(reasonOf(error))
  process.exitCode = 2
}
