// Runs this plugin's rules, and no others, as the project has configured them.

import type { ESLint } from 'eslint'

import { subscribe, unsubscribe } from 'node:diagnostics_channel'

import type { Plugins } from './rule-ids.ts'

import { rules } from '../index.ts'
import { name as PACKAGE } from '../package.json' with { type: 'json' }
import { reasonOf } from '../utils/options/config-error.ts'
import { eslintFor, shownPath } from './project.ts'
import { isOwnRule, ruleNameOf } from './rule-ids.ts'

/** The prefix is the user's choice, so this may let another plugin's rule of the same name run too. */
function mayBeOurs(ruleId: string): boolean {
  return ruleId.includes('/') && ruleNameOf(ruleId) in rules
}

export async function sortingEslint(fix: ESLint.Options['fix'] = false): Promise<ESLint> {
  const Host = await eslintFor('flat')
  if (!Host || Host.version.startsWith('8.'))
    throw new Error('ESLint 9 or 10 is not installed here. Run the command in your project.')
  return new Host({
    fix,
    // No rule here needs types, which are most of the cost of parsing.
    overrideConfig: {
      languageOptions: { parserOptions: { project: false, projectService: false } },
    },
    ruleFilter: ({ ruleId }) => mayBeOurs(ruleId),
  })
}

/** Lints the paths, and gives what the rules publish on a channel meanwhile. */
export async function lintAndListen<Message>(
  paths: string[],
  channel: string,
  onMessage: (message: Message) => void,
): Promise<ESLint.LintResult[]> {
  const eslint = await sortingEslint()
  const listen = (message: unknown): void => onMessage(message as Message)
  subscribe(channel, listen)
  try {
    const results = await eslint
      .lintFiles(paths.length > 0 ? paths : ['.'])
      .catch((error: unknown) => {
        throw new Error(`ESLint stopped: ${reasonOf(error).trim()}`)
      })
    await assertConfigured(eslint, results)
    for (const { filePath, messages } of results) {
      const error = messages.find(({ fatal }) => fatal)
      if (error) console.error(`${shownPath(filePath)} is passed over: ${error.message}`)
    }
    return results
  } finally {
    unsubscribe(channel, listen)
  }
}

async function assertConfigured(eslint: ESLint, results: ESLint.LintResult[]): Promise<void> {
  for (const { filePath } of results) {
    const config = (await eslint.calculateConfigForFile(filePath)) as
      undefined | { plugins: Plugins; rules?: Record<string, [number]> }
    const isOn = ([id, [severity]]: [string, [number]]): boolean =>
      severity > 0 && mayBeOurs(id) && isOwnRule(config!.plugins, id)
    if (Object.entries(config?.rules ?? {}).some(isOn)) return
  }
  throw new Error(
    `No rule of ${PACKAGE} is on for these files. Add one of its configs to your ESLint configuration.`,
  )
}
