import type { ESLint, Linter as Host } from 'eslint'

import path from 'node:path'

import type { Findings, Linter } from './linter.ts'
import type { MarkableList, Topic } from './listen.ts'

import { rules } from '../../index.ts'
import { reasonOf } from '../../utils/options/config-error.ts'
import { eslintFor, load } from '../project.ts'
import { ruleNameOf } from '../rule-ids.ts'
import { assertNoNewError } from './linter.ts'
import { listen } from './listen.ts'

/** ESLint stops after ten passes, so it is asked again while it has fixes left. */
const MOST_FIX_RUNS = 3

/** The rule by which the plugins for Vue and Svelte carry out `<!-- eslint-disable -->`. */
const DIRECTIVE_RULE = 'comment-directive'

export class Eslint implements Linter {
  readonly #cwd: string
  #findings!: Findings
  #fixer: ESLint | undefined

  constructor(cwd: string) {
    this.#cwd = cwd
  }

  async fix(code: string, filePath: string): Promise<string> {
    const { errors, ruleIds } = this.#findings
    this.#fixer ??= await this.#start(({ ruleId }) => ruleIds.has(ruleId!))
    let text = code
    for (let run = 0; run < MOST_FIX_RUNS; run++) {
      const [result] = await this.#fixer.lintText(text, { filePath })
      assertNoNewError(filePath, errorsIn(result?.messages ?? []), errors.get(filePath))
      text = result?.output ?? text
      if (!result?.output || !result.messages.some(({ fix }) => fix)) break
    }
    return text
  }

  async lint(paths: string[], topic: Topic): Promise<Findings> {
    const eslint = await this.#start(false)
    const patterns = paths.map(
      each => path.relative(this.#cwd, each).replaceAll(path.sep, '/') || '.',
    )
    const stop = listen(topic)
    const results = await eslint.lintFiles(patterns).catch((error: unknown) => {
      stop()
      throw new Error(`ESLint stopped: ${reasonOf(error).trim()}`)
    })
    const heard = stop()
    const messages = new Map(results.map(result => [result.filePath, result.messages]))
    return (this.#findings = {
      ...heard,
      errors: new Map([...messages].map(([file, all]) => [file, errorsIn(all)])),
      unsorted: heard.unsorted.filter(list => isReported(list, messages.get(list.filename) ?? [])),
    })
  }

  #start(fix: ESLint.Options['fix']): Promise<ESLint> {
    return startEslint(this.#cwd, { fix, ruleFilter: ({ ruleId }) => isNeeded(ruleId) })
  }
}

/** The ESLint that is installed for a folder. `added` goes on top of the project's configuration. */
export async function startEslint(
  cwd: string,
  options: ESLint.Options,
  added: Host.Config = {},
): Promise<ESLint> {
  const version = load<{ ESLint?: typeof ESLint }>('eslint', cwd)?.ESLint?.version
  const Flat = version && parseInt(version) >= 9 && (await eslintFor('flat', cwd))
  if (!Flat)
    throw new Error(
      version
        ? `ESLint ${version} is installed here, and this command needs ESLint 9 or 10, or oxlint.`
        : 'ESLint 9 or 10 is not installed here. Install the packages of your project.',
    )
  return new Flat({
    ...options,
    cwd,
    // No rule here needs types, which are most of the cost of parsing.
    overrideConfig: {
      ...added,
      languageOptions: { parserOptions: { project: false, projectService: false } },
    },
  })
}

/** The prefix is the user's choice, so this may let another plugin's rule of the same name run too. */
function isNeeded(ruleId: string): boolean {
  const name = ruleNameOf(ruleId)
  return ruleId.includes('/') && (name in rules || name === DIRECTIVE_RULE)
}

function errorsIn(messages: Host.LintMessage[]): string[] {
  return messages.filter(({ fatal }) => fatal).map(({ message }) => message)
}

/** A processor may drop the reports on a list. The lines of a block of code are not its file's. */
function isReported(list: MarkableList, messages: Host.LintMessage[]): boolean {
  const [first, last] = list.insertions.length > 0 ? list.lines : [0, Infinity]
  return messages.some(
    ({ endLine, line, ruleId }) =>
      ruleId === list.ruleId && line <= last && (endLine ?? line) >= first,
  )
}
