#!/usr/bin/env node

import { parseArgs } from 'node:util'

import { version } from '../package.json' with { type: 'json' }
import { reasonOf } from '../utils/options/config-error.ts'
import { adopt } from './adopt/index.ts'
import { explain } from './explain/index.ts'
import { init } from './init/index.ts'
import { migrate } from './migrate/command/migrate.ts'

const HELP = `Usage: eslint-plugin-perfectionist-x COMMAND

Run it where you run ESLint or oxlint.

init [PATH…]
  Sets the plugin up: converts the other sorters, learns the project's habits,
  shows what each rule would change, and writes the configuration.

  --dry-run          Print what it would write, and write nothing.
  --allow-dirty      Also change files that are not committed to git.

adopt --check COMMAND [PATH…]
  Sorts the project, and marks the lists that break the check with @keep-order.

  --check COMMAND    What has to pass, such as "npm run build && npm test".
  --timeout SECONDS  A run that takes longer has failed.
                     By default five times the first run, and at least 30.
  --max-runs N       Stop after this many runs of the check (200).
  --allow-dirty      Also change files that are not committed to git.

explain [PATH…]
  Says why lists are left unsorted. It writes no file.

migrate [file]
  Prints the configuration that replaces the project's other sorting tools.
  It writes no file. Name the source file whose configuration is converted:
  by default, one that has the most sorting rules.

-h, --help     Print this text.
-v, --version  Print the version.`

const ADOPT_OPTIONS = {
  'allow-dirty': { type: 'boolean' },
  check: { type: 'string' },
  'max-runs': { type: 'string' },
  timeout: { type: 'string' },
} as const

const INIT_OPTIONS = {
  'allow-dirty': { type: 'boolean' },
  'dry-run': { type: 'boolean' },
} as const

const OPTIONS = new Map<string | undefined, object>([
  ['adopt', ADOPT_OPTIONS],
  ['init', INIT_OPTIONS],
])

type Values = Record<string, boolean | string | undefined>

function isSet(values: Values, name: string): boolean {
  if (typeof values[name] === 'string') throw new Error(`--${name} takes no value. See --help.`)
  return !!values[name]
}

function numberIn(
  values: Values,
  name: string,
  isValid: (value: number) => boolean,
  wanted: string,
): number | undefined {
  const given = values[name]
  if (given === undefined) return undefined
  if (typeof given === 'string' && isValid(Number(given))) return Number(given)
  throw new Error(`--${name} takes ${wanted}. See --help.`)
}

async function runAdopt(paths: string[], values: Values): Promise<number> {
  const { check: command } = values
  if (typeof command !== 'string' || command.trim() === '' || command.startsWith('--'))
    throw new Error(
      '"adopt" needs a command that has to pass, as in --check "npm run build && npm test".',
    )
  const limits = {
    command,
    maxRuns:
      numberIn(
        values,
        'max-runs',
        runs => Number.isInteger(runs) && runs > 0,
        'a whole number from 1 up',
      ) ?? 200,
    timeout: numberIn(values, 'timeout', seconds => seconds > 0, 'a number of seconds above 0'),
  }
  return adopt(paths, limits, isSet(values, 'allow-dirty'))
}

/** Gives the text to print, or else the exit status. */
async function run(args: string[]): Promise<number | string> {
  const { positionals, tokens, values } = parseArgs({
    args,
    options: { ...ADOPT_OPTIONS, ...INIT_OPTIONS },
    strict: false,
    tokens: true,
  })
  const flags = tokens.filter(token => token.kind === 'option')
  if (flags.some(({ name }) => name === 'help' || name === 'h')) return HELP
  if (flags.some(({ name }) => name === 'version' || name === 'v')) return version
  const [command, ...paths] = positionals
  const unknown = flags.find(({ name }) => !Object.hasOwn(OPTIONS.get(command) ?? {}, name))
  if (unknown) throw new Error(`There is no option ${unknown.rawName}. See --help.`)
  if (command === 'adopt') return runAdopt(paths, values)
  if (command === 'init')
    return init(paths, {
      allowsDirty: isSet(values, 'allow-dirty'),
      isDryRun: isSet(values, 'dry-run'),
    })
  if (command === 'explain') return explain(paths)
  if (command !== 'migrate')
    throw new Error('The commands are "init", "adopt", "explain" and "migrate". See --help.')
  if (paths.length > 1) throw new Error('"migrate" takes one file at most. See --help.')
  return withLogsApart(() => migrate(paths[0]))
}

/** What a configuration prints as it loads must not end up in the text to paste. */
async function withLogsApart(work: () => Promise<string>): Promise<string> {
  const write = process.stdout.write.bind(process.stdout)
  process.stdout.write = process.stderr.write.bind(process.stderr)
  return work().finally(() => (process.stdout.write = write))
}

try {
  const result = await run(process.argv.slice(2))
  if (typeof result === 'string') console.log(result)
  else process.exitCode = result
} catch (error) {
  console.error(reasonOf(error))
  process.exitCode = 2
}
