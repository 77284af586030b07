// Runs the trials under the project's linter, which knows its files and how to parse them.

import type { ESLint } from 'eslint'

import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

import type { Candidate } from './candidates.ts'
import type { Results } from './trials.ts'

import { isFile } from '../../../utils/base/files.ts'
import { findUp, FLAT_CONFIGS, isSourceFile, projectFiles } from '../../files.ts'
import { startEslint } from '../../linters/eslint.ts'
import { startOxlint } from '../../linters/oxlint/process.ts'
import { cannotRead } from '../../migrate/command/config-files.ts'
import { optionsUntilConfigured } from '../setup/new-flat-config.ts'
import { startTrials, TRIALS_PLUGIN, TRIALS_RULE } from './trials.ts'

export interface Host {
  /** The source files under these paths that the linter checks. */
  filesIn(paths: string[]): Promise<string[]>
  run(
    files: string[],
    candidates: Map<string, Candidate[]>,
    onFile: (count: number) => void,
  ): Promise<Results>
}

const OXLINT_PLUGIN = new URL('init-trials.js', import.meta.url).href

export const eslint: Host = {
  async filesIn(paths) {
    const linter = await startProjectEslint({})
    const found = paths.flatMap(each => (isFile(each) ? each : projectFiles(each, Infinity)))
    const files: string[] = []
    for (const file of new Set(found.filter(isSourceFile).map(each => path.resolve(each))))
      if (!(await linter.isPathIgnored(file).catch(blameConfig))) files.push(file)
    return files
  },

  async run(files, candidates, onFile) {
    const { plugin, stop } = startTrials(candidates, onFile)
    const linter = await startProjectEslint(
      { allowInlineConfig: false, ruleFilter: ({ ruleId }) => ruleId === TRIALS_RULE },
      { plugins: { [TRIALS_PLUGIN]: plugin }, rules: { [TRIALS_RULE]: 'error' } },
    )
    // One at a time, so that the order is fixed and the progress is drawn in between.
    for (const filePath of files) {
      const text = await fs.promises.readFile(filePath, 'utf8').catch(() => undefined)
      if (text !== undefined) await linter.lintText(text, { filePath })
    }
    return stop()
  },
}

export const oxlint: Host = {
  async filesIn(paths) {
    const args = ['--debug=files', '--ignore-pattern=node_modules', '--', ...paths]
    const { output, status } = await runOxlint(args)
    if (status !== 0 && !output.includes('No files found'))
      throw cannotRead('The configuration of oxlint', output.replace(/\s+/g, ' '))
    return output.split(/\r?\n/).filter(line => isSourceFile(line) && isFile(line))
  },

  async run(files, candidates, onFile) {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'perfectionist-init-'))
    const written = (name: string, content: object): string => {
      fs.writeFileSync(path.join(folder, name), JSON.stringify(content))
      return path.join(folder, name)
    }
    try {
      const config = written('oxlintrc.json', {
        categories: { correctness: 'off' },
        jsPlugins: [fileURLToPath(OXLINT_PLUGIN)],
        plugins: [],
        rules: { [TRIALS_RULE]: 'error' },
      })
      let results: Results | undefined
      const { output } = await runOxlint(
        // One thread takes the files in the same order each time.
        ['--config', config, '--disable-nested-config', '--threads=1', '--', ...files],
        { PERFECTIONIST_X_CANDIDATES: written('candidates.json', [...candidates]) },
        message => (typeof message === 'number' ? onFile(message) : (results = message)),
      )
      if (!results || output.includes('Error running JS plugin'))
        // It repeats an error for each file.
        throw new Error(`oxlint stopped: ${output.trim().split('\n\n', 1)[0]}`)
      return results
    } finally {
      fs.rmSync(folder, { force: true, recursive: true })
    }
  },
}

async function startProjectEslint(
  options: ESLint.Options,
  added?: Parameters<typeof startEslint>[2],
): Promise<ESLint> {
  return startEslint(process.cwd(), { ...options, ...(await optionsUntilConfigured()) }, added)
}

function blameConfig(error: unknown): never {
  throw cannotRead(findUp(FLAT_CONFIGS) ?? 'The configuration of ESLint', error)
}

async function runOxlint(
  args: string[],
  env: Record<string, string> = {},
  onMessage?: (message: number | Results) => void,
): Promise<{ output: string; status: unknown }> {
  const child = startOxlint(process.cwd(), args, { env: { ...process.env, ...env }, execArgv: [] })
  let output = ''
  if (onMessage) child.on('message', onMessage)
  for (const stream of [child.stdout!, child.stderr!])
    stream.setEncoding('utf8').on('data', text => (output += text))
  await once(child, 'close')
  return { output, status: child.exitCode }
}
