import type * as GetTsconfig from 'get-tsconfig'

import { readText, readUtf8 } from '../files.ts'
import { lazyPackage } from '../packages.ts'

export type Config = GetTsconfig.TsConfigJsonResolved

export const getTsconfig = lazyPackage<typeof GetTsconfig>('get-tsconfig')

/** How the byte order mark of UTF-16 reads in UTF-8. */
const MISREAD_MARK = '\uFFFD\uFFFD'

/** What a tsconfig and those that it extends say now. Throws if it cannot be read. */
export function parseConfig(file: string): Config {
  assertSyntax(readText(file))
  const cache: GetTsconfig.Cache<string> = new Map()
  for (;;) {
    try {
      const config = getTsconfig().parseTsconfig(file, cache)
      if (!mendUtf16(cache, file)) return config
    } catch (error) {
      if (!mendUtf16(cache, file)) throw error
    }
  }
}

/** get-tsconfig passes over syntax errors in silence. */
function assertSyntax(text: string): void {
  const keepStrings = (match: string): string => (match.startsWith('"') ? match : '')
  const json = text
    .replace(/"(?:[^"\\]|\\.)*"|\/\/.*|\/\*[^]*?\*\//g, keepStrings)
    .replace(/"(?:[^"\\]|\\.)*"|,(?=\s*[\]}])/g, keepStrings)
  JSON.parse(json.trim() || '{}')
}

/**
 * get-tsconfig reads all as UTF-8. This mends the texts in its cache for another try, and says
 * whether there were any. Of an extended file, whose path is not known, only ASCII is recovered.
 */
function mendUtf16(cache: GetTsconfig.Cache<string>, file: string): boolean {
  const misread = [...cache].filter(([, text]) => String(text).startsWith(MISREAD_MARK))
  for (const [key, text] of misread) {
    const mended = text === readUtf8(file) ? readText(file) : text.replaceAll('\0', '')
    cache.set(key, mended.replaceAll('\uFFFD', ''))
  }
  return misread.length > 0
}
