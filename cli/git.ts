import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

import { shownPath } from './project.ts'

const MOST_NAMED = 10

/** The nearest one, so that a submodule answers for its own files. */
function repositoryOf(file: string): string | undefined {
  const folder = path.dirname(file)
  if (folder === file) return undefined
  return fs.existsSync(path.join(folder, '.git')) ? folder : repositoryOf(folder)
}

function listed(cwd: string, ...args: string[]): string[] {
  const { error, status, stderr, stdout } = spawnSync(
    'git',
    ['--no-optional-locks', ...args, '-z'],
    { cwd, encoding: 'utf8', maxBuffer: Infinity },
  )
  if (status !== 0)
    throw new Error(
      `git cannot tell what is committed: ${error?.message ?? stderr.trim()}\nMend that, or pass --allow-dirty.`,
    )
  return stdout.split('\0')
}

function committedIn(root: string): Set<string> {
  const changed = new Set(
    listed(root, 'status', '--porcelain', '--no-renames', '--untracked-files=no').map(line =>
      line.slice(3),
    ),
  )
  return new Set(
    // Another letter means that git has been told not to look for changes in the file.
    listed(root, 'ls-files', '-v')
      .flatMap(line => (line.startsWith('H ') ? line.slice(2) : []))
      .filter(name => !changed.has(name))
      .map(name => path.join(root, name).normalize()),
  )
}

/** Throws unless git could bring each file back. */
export function assertCommitted(files: string[]): void {
  const committed = new Map<string, Set<string>>()
  const atRisk = files.filter(file => {
    const real = fs.realpathSync.native(file)
    const root = repositoryOf(real)
    if (root && !committed.has(root)) committed.set(root, committedIn(root))
    return !root || !committed.get(root)!.has(real.normalize())
  })
  if (atRisk.length === 0) return
  const names = atRisk.slice(0, MOST_NAMED).map(file => `  ${shownPath(file)}`)
  if (atRisk.length > MOST_NAMED) names.push(`  and ${atRisk.length - MOST_NAMED} more`)
  throw new Error(
    [
      'These files would change, but are not in git or have uncommitted changes:',
      ...names,
      'Commit them, or pass --allow-dirty.',
    ].join('\n'),
  )
}
