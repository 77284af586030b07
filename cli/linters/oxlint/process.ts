import type { ChildProcess, ForkOptions } from 'node:child_process'

import { fork } from 'node:child_process'
import path from 'node:path'

import { load, resolve } from '../../project.ts'

/** It is built apart, beside the command. */
const PRELOAD = new URL('oxlint-preload.js', import.meta.url).href

/** Starts the oxlint that is installed for a folder. */
export function startOxlint(cwd: string, args: string[], options: ForkOptions): ChildProcess {
  const manifest = resolve('oxlint/package.json', cwd)
  if (!manifest)
    throw new Error('oxlint is not installed here. Install the packages of your project.')
  const { bin } = load<{ bin: { oxlint: string } }>(manifest)!
  return fork(path.join(manifest, '..', bin.oxlint), args, {
    cwd,
    execArgv: ['--import', PRELOAD],
    serialization: 'advanced',
    silent: true,
    ...options,
  })
}
