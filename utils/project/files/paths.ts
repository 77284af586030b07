import path from 'node:path'

import { foldersAbove } from '../../base/files.ts'

export const CODE_ENDING = /\.(?:[cm]?[jt]s|[jt]sx|astro|svelte|vue)$/

/** A file of declarations runs no code. */
export function isCode(name: string): boolean {
  return CODE_ENDING.test(name) && !/\.d\.[cm]?ts$/.test(name)
}

/** Much quicker than `path.join`, for a folder that is in normal form. */
export function childOf(folder: string, name: string): string {
  return folder.endsWith(path.sep) ? folder + name : folder + path.sep + name
}

export function isInside(file: string, folder: string): boolean {
  return file === folder || file.startsWith(childOf(folder, ''))
}

/** The project itself may lie in a `node_modules`. */
export function isInstalled(file: string, root: string): boolean {
  return /(?:^|[/\\])node_modules(?:[/\\]|$)/.test(
    isInside(file, root) ? file.slice(root.length) : file,
  )
}

/** A folder and those above it, up to the root of the project if it lies there. */
export function foldersUpTo(root: string, folder: string): string[] {
  const folders = [folder, ...foldersAbove(folder)]
  return folders.slice(0, folders.indexOf(root) + 1 || undefined)
}
