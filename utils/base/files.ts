import type * as Fs from 'node:fs'

import path from 'node:path'

import { lazyPackage } from './packages.ts'

export const fs = lazyPackage<typeof Fs>('node:fs')

function exists(file: string): boolean {
  return fs().existsSync(file)
}

export function isFile(file: string): boolean {
  return exists(file) && fs().statSync(file).isFile()
}

/** With symbolic links followed, if it exists. */
export function realPathOf(file: string): string {
  return exists(file) ? fs().realpathSync(file) : file
}

export function readUtf8(file: string): string {
  return fs().readFileSync(file, 'utf8')
}

/** UTF-8, or the UTF-16 that a byte order mark announces, as Windows PowerShell writes it. */
export function readText(file: string): string {
  const bytes = fs().readFileSync(file)
  if (bytes[0] === 0xfe && bytes[1] === 0xff) bytes.swap16()
  const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe
  return bytes.toString(isUtf16 ? 'utf16le' : 'utf8').replace(/^\uFEFF/, '')
}

/** From the folder of an absolute path up to the root. */
export function foldersAbove(file: string): string[] {
  const folder = path.dirname(file)
  return folder === file ? [] : [folder, ...foldersAbove(folder)]
}
