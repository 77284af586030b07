// ESLint's error about a selector names no rule and no option, and its parser is out of reach. So
// the common slips are caught here, and all else is left to ESLint.

import { ConfigError } from './config-error.ts'

const QUOTED = String.raw`"(?:\\[^]|[^\\"])*"|'(?:\\[^]|[^\\'])*'`
const REGEXP = String.raw`/(?:\\[^]|\[(?:\\[^]|[^\\\]])+\]|[^/\\[])+/`
/** Values of these three kinds may hold brackets. */
const ATTRIBUTE = String.raw`\[[^[\]<=>]*(?:[<=>]=? *(?:${QUOTED})|= *(?:${REGEXP}|type\([^)]*\)))?[^[\]]*\]`

function errorIn(selector: string): string | undefined {
  const outline = selector.replace(new RegExp(ATTRIBUTE, 'g'), attribute =>
    /^[^<=>]*==/.test(attribute) ? '==' : '*',
  )
  if (/[[\]]/.test(outline)) return 'has a square bracket without a partner. Add the other one'
  if (outline.split('(').length !== outline.split(')').length)
    return 'has a parenthesis without a partner. Add the other one'
  if (/[<=]/.test(outline)) return 'has a malformed comparison. Write it as in "A[name=b]"'
  if (/[+,>~] *(?:[),]|$)/.test(outline))
    return 'lacks a selector after a comma or a combinator. Add one, or remove that sign'
  return undefined
}

export function checkAstSelector(selector: string): void {
  const error = errorIn(selector)
  if (error)
    throw new ConfigError('matchesAstSelector', `is ${JSON.stringify(selector)}, which ${error}.`)
}
