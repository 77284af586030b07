// The JSON or query string of an object has its keys in order. That matters where two texts have
// to be equal: when it is compared, hashed, signed or used as a key.

import type { Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Trail } from './trail.ts'

import { propertyOf } from '../values/places.ts'
import { calledNameOf } from './calls.ts'
import { callOf, methodOf } from './syntax.ts'
import { itself } from './trail.ts'

const DIGEST_WORD =
  /^(?:checksum|crc\d*|digest|etag|fingerprint|\w*hash\d*|hmac|md5|sha\d+|sign|signature|verify)$/
const COMPARES =
  /^(?:endsWith|expect|includes|indexOf|is|localeCompare|startsWith|toBe|toContain|\w*[eE]quals?)$/
/** A hash that is written by hand. */
const READS_CODES = /^(?:charCodeAt|codePointAt)$/
const TAKES_TEXT_AS_KEY = /^(?:add|delete|get|has|set|update)$/
const CONVERTS = /^(?:Buffer\.from|btoa|encode\w*|String)$/
const REWRITES = /^(?:concat|normalize|replace\w*|slice|substring|to\w+Case|toString|trim\w*|join)$/

function isDigest(name: string): boolean {
  // `signIn` signs nothing.
  return name
    .replace(/sign(?=In|Out|Up)/i, '')
    .split(/[_.]|(?<=[a-z])(?=[A-Z])/)
    .some(word => DIGEST_WORD.test(word.toLowerCase()))
}

/** Looks at one use of the text, and says whether there is nothing more to follow. */
export function useText(node: Node, trail: Trail): boolean {
  const parent = node.parent!
  const result = textMadeFrom(node, parent, trail.source)
  if (result) trail.follow(result, itself('text'))
  else if (needsEqualText(node, parent, trail.source)) trail.observe('text')
  return !!result || trail.isOver
}

/** The expression around a text that still has it, in some shape. */
function textMadeFrom(node: Node, parent: Node, source: Source): Node | undefined {
  switch (parent.type) {
    case 'ArrayExpression':
      return parent.parent.type === 'MemberExpression' && propertyOf(parent.parent) === 'join'
        ? parent
        : undefined
    case 'BinaryExpression':
      return parent.operator === '+' ? parent : undefined
    case 'CallExpression':
      return CONVERTS.test(calledNameOf(parent, source)) ? parent : undefined
    case 'MemberExpression':
      return parent.object === node && REWRITES.test(propertyOf(parent) ?? '')
        ? callOf(parent)
        : undefined
    default:
      return parent.type === 'TemplateLiteral' ? parent : undefined
  }
}

function needsEqualText(node: Node, parent: Node, source: Source): boolean {
  switch (parent.type) {
    case 'CallExpression': {
      const name = calledNameOf(parent, source)
      return (
        isDigest(name) ||
        COMPARES.test(name) ||
        (parent.arguments[0] === node && TAKES_TEXT_AS_KEY.test(methodOf(parent)))
      )
    }
    case 'MemberExpression':
      return (
        parent.property === node ||
        COMPARES.test(propertyOf(parent) ?? '') ||
        READS_CODES.test(propertyOf(parent) ?? '')
      )
    case 'Property':
      return parent.computed && parent.key === node
    default:
      return /^(?:BinaryExpression|SwitchCase|SwitchStatement)$/.test(parent.type)
  }
}
