import path from 'node:path'

import type { Source } from '../../utils/source/source.ts'

import { foldersAbove, isFile, readText } from '../../utils/base/files.ts'
import { perFile } from '../../utils/source/source.ts'

interface Manifest {
  devEngines?: { packageManager?: { name?: unknown } | { name?: unknown }[] }
  packageManager?: unknown
  workspaces?: unknown
}

/** Whether the package manager writes dependencies by code unit. npm goes by locale. */
export const writesByCodeUnit = perFile(source =>
  /^(?:bun|pnpm|yarn)(?:@|$)/.test(managerOf(source) ?? ''),
)

/** In a monorepo, only the root names it. */
function managerOf({ cwd, filename, text }: Source): string | undefined {
  for (const [depth, folder] of foldersAbove(path.resolve(cwd, filename)).entries()) {
    const file = path.join(folder, 'package.json')
    const manifest = manifestIn(() => (depth === 0 ? text : readText(file)))
    if (depth === 0 && nameIn(manifest)) return nameIn(manifest)
    if (isFile(path.join(folder, 'pnpm-workspace.yaml'))) return 'pnpm'
    if (manifest.workspaces) return nameIn(manifest)
  }
  return undefined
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
