import path from 'node:path'

import type { Source } from '../../utils/source/source.ts'

import { foldersAbove, isFile, readText } from '../../utils/base/files.ts'
import { perFile } from '../../utils/source/source.ts'

interface Manifest {
  devEngines?: { packageManager?: { name?: unknown } | { name?: unknown }[] }
  packageManager?: unknown
  workspaces?: unknown
}

const LOCK_FILES = ['bun.lock', 'bun.lockb', 'pnpm-lock.yaml', 'yarn.lock']

/** What shows that the package manager is one that writes dependencies by code unit. */
export const evidenceOfCodeUnitOrder = perFile((source): 'lock file' | 'name' | 'none' => {
  const folders = foldersAbove(path.resolve(source.cwd, source.filename))
  const { name, root = folders[0]! } = managerOf(folders, source)
  if (name) return /^(?:bun|pnpm|yarn)(?:@|$)/.test(name) ? 'name' : 'none'
  const hasLockFile = (folder: string): boolean =>
    LOCK_FILES.some(file => isFile(path.join(folder, file)))
  return [folders[0]!, root].some(hasLockFile) ? 'lock file' : 'none'
})

/** In a monorepo, only the root names it. */
function managerOf(
  folders: string[],
  { text }: Source,
): { name?: string | undefined; root?: string } {
  for (const [depth, folder] of folders.entries()) {
    const file = path.join(folder, 'package.json')
    const manifest = manifestIn(() => (depth === 0 ? text : readText(file)))
    if (depth === 0 && nameIn(manifest)) return { name: nameIn(manifest) }
    if (isFile(path.join(folder, 'pnpm-workspace.yaml'))) return { name: 'pnpm' }
    if (manifest.workspaces) return { name: nameIn(manifest), root: folder }
  }
  return {}
}

function manifestIn(read: () => string): Manifest {
  try {
    return (JSON.parse(read()) as Manifest | null) ?? {}
  } catch {
    return {}
  }
}

function nameIn({ devEngines, packageManager }: Manifest): string | undefined {
  const name = packageManager ?? [devEngines?.packageManager].flat()[0]?.name
  return typeof name === 'string' ? name : undefined
}
