import type { Conversion, Converted } from '../../tool.ts'
import type { Named, Options } from './options.ts'

import { isAlphabetized, nameComparison } from './comparison.ts'

/** The tools check only a list of plain names: no default, no other value and no spread. */
const PLAIN = ':not(:has(> :not([value.type="Identifier"])))'
const REQUIRED = `[init.callee.name="require"][init.arguments.0.type="Literal"] > ObjectPattern${PLAIN}`
const EXPORTED = `[left.object.name="module"][left.property.name="exports"] > ObjectExpression${PLAIN}`

/** The rules for names in braces. */
export function convertNamed(options: Options, { note }: Conversion): Converted {
  const named: Named =
    typeof options.named === 'object' ? options.named : { enabled: options.named }
  const { enabled, types = 'mixed' } = named
  const { cjsExports = enabled, require = enabled } = named
  const isSorted = isAlphabetized(options)
  const byName = nameComparison(options)
  const converted: Converted = {}

  for (const kind of ['import', 'export'] as const) {
    if (!(named[kind] ?? enabled) || (!isSorted && types === 'mixed')) continue
    const groups = [`type-${kind}`, `value-${kind}`]
    const fallbackSort = { sortBy: 'alias', type: 'code-unit' }
    converted[`sort-named-${kind}s`] = [
      {
        ...byName,
        ...(isSorted && { fallbackSort, ignoreAlias: true }),
        ...(types !== 'mixed' && { groups: types === 'types-first' ? groups : groups.reverse() }),
      },
    ]
  }

  const selectors = [...(require ? [REQUIRED] : []), ...(cjsExports ? [EXPORTED] : [])]
  if (!isSorted || selectors.length === 0) return converted
  if (cjsExports)
    note('"named" does not sort runs of `exports.a = …`, only `module.exports = {…}`.')
  const useConfigurationIf = { matchesAstSelector: selectors.join(', ') }
  return { ...converted, 'sort-objects': [{ useConfigurationIf, ...byName }, { type: 'unsorted' }] }
}
