import type { Pattern } from '../../../../utils/options/patterns.ts'
import type { Conversion } from '../../tool.ts'

import { isRegExp } from '../../../../utils/options/config-error.ts'
import { compilePattern } from '../../../../utils/options/patterns.ts'
import { arrayOf, STRING } from '../../../../utils/options/schema.ts'
import { errorIn } from '../../../../utils/options/validate.ts'

export interface Settings {
  coreModules: string[]
  hasResolver: boolean
  internalRegex: Pattern | undefined
}

function asPattern({ flags, source }: RegExp): Pattern {
  return flags ? { flags, pattern: source } : source
}

export function readSettings({ id, note, settings }: Conversion): Settings {
  // import-x is often registered as `import`, and reads its own settings all the same.
  const prefixes = id === 'import/order' ? ['import/', 'import-x/'] : ['import-x/']
  const keyOf = (name: string): string | undefined =>
    prefixes.map(prefix => prefix + name).find(key => settings[key] !== undefined)

  function read(name: string, schema = STRING): unknown {
    const key = keyOf(name)
    if (!key) return undefined
    const error = errorIn(settings[key], schema, key)
    if (error) throw error
    return settings[key]
  }

  const given = settings[keyOf('internal-regex') ?? '']
  const internalRegex = isRegExp(given)
    ? asPattern(given)
    : (read('internal-regex') as string | undefined)
  if (internalRegex) compilePattern(internalRegex, keyOf('internal-regex')!)
  const resolver = keyOf('resolver') ?? keyOf('resolver-next')
  if (resolver) {
    note(
      `"${resolver}" is not run. Paths such as @/a, ~/a and #a count as internal: for other aliases, set "internalPattern" or "tsconfig".`,
    )
  }
  const folders = keyOf('external-module-folders')
  if (folders) note(`"${folders}" is not carried over: a path is classified by its text alone.`)
  return {
    coreModules: (read('core-modules', arrayOf(STRING)) ?? []) as string[],
    hasResolver: resolver !== undefined,
    internalRegex,
  }
}
