import type { List } from '../../utils/rule/index.ts'
import type { Options } from './options.ts'
import type { Import } from './statements.ts'

import { BUILTIN_MODULES } from '../../utils/base/builtin-modules.ts'
import { aliasTargetOf, isSideEffectImport, isTypeImport, pathOf } from './statements.ts'

export const SELECTORS = [
  'type',
  'side-effect-style',
  'side-effect',
  'style',
  'tsconfig-path',
  'index',
  'sibling',
  'parent',
  'subpath',
  'internal',
  'builtin',
  'external',
  'import',
]

const INDEX = /^\.(?:\/(?:index(?:(?:\.d)?\.[jt]s)?)?)?$/
const STYLE = /\.(?:css|scss|sass|less|styl|pcss|sss)$/
const FILE_PATH = /^(?:\.\.?(?:$|[/\\])|[/\\]|[a-z]:[/\\])/i
const BUN_BUILTIN = /^(?:bun(?::(?:ffi|jsc|sqlite|test|wrap))?|detect-libc|undici|ws)$/

function isBuiltinPath(path: string, { environment }: Options): boolean {
  const slash = path.indexOf('/')
  return (
    path.startsWith('node:') ||
    BUILTIN_MODULES.has(slash < 0 ? path : path.slice(0, slash)) ||
    (environment === 'bun' && BUN_BUILTIN.test(path))
  )
}

export function isStyle(path: string): boolean {
  return STYLE.test(path.includes('?') ? path.slice(0, path.indexOf('?')) : path)
}

export function selectorsOf(node: Import, { options, source }: List<Import, Options>): string[] {
  const selectors = isTypeImport(node) ? ['type'] : []
  if (aliasTargetOf(node)) return [...selectors, 'import']

  const path = pathOf(node, source)
  const tsconfig = options.tsconfig?.(source)
  const isFile = FILE_PATH.test(path)
  const isInternal = options.internalPattern(path) || (!isFile && tsconfig?.resolvesInside(path))
  const hasStyle = isStyle(path)
  if (isSideEffectImport(node, source))
    selectors.push(...(hasStyle ? ['side-effect-style'] : []), 'side-effect')
  if (hasStyle) selectors.push('style')
  if (tsconfig?.isAlias(path)) selectors.push('tsconfig-path')
  if (isFile && INDEX.test(path)) selectors.push('index')
  if (path.startsWith('./')) selectors.push('sibling')
  if (path.startsWith('..')) selectors.push('parent')
  if (path.startsWith('#')) selectors.push('subpath')
  if (isInternal) selectors.push('internal')
  if (!isFile && isBuiltinPath(path, options)) selectors.push('builtin')
  if (!isFile && !isInternal) selectors.push('external')
  selectors.push('import')
  return selectors
}
