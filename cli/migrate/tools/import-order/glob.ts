import type * as minimatch from 'minimatch'

import type { Pattern } from '../../../../utils/options/patterns.ts'
import type { PathGroup } from './options.ts'

import { lazyPackage } from '../../../../utils/base/packages.ts'
import { compilePattern } from '../../../../utils/options/patterns.ts'
import { escapeRegExp } from '../shared/escape.ts'

const loadMinimatch = lazyPackage<typeof minimatch>('minimatch')

/** Braces around plain words become a choice. Others are expanded into several globs. */
const WORDS = /\{[\w.@-]+(?:,[\w.@-]+)+\}/g
const TOKEN = /([!*+?@])\(([^()]*)\)|\[([!^]?)([^\]]+)\]|\{([^{}]*,[^{}]*)\}|\\(.)|\*(?!\()|./gs
const WILDCARD_FIRST = /^(?:[*?](?!\()|\[(?!\.\]))/
/** An extended glob that could match nothing has to match something if it is a whole segment. */
const OPTIONAL = /^[!*?]\([^()]*\)$/
/** Braces to expand, or segments that minimatch drops before it matches. */
const NEEDS_SIMPLIFYING = /\{|\/\.\.|\/\/|\*\*\/\*\*/
const STARS = /^\*+$/
const NESTED = /\([^)]*\(|\[:/
const KNOWN_OPTIONS = ['dot', 'matchBase', 'nocase', 'nocomment', 'nonegate']

function anyOf(choices: string[]): string {
  return choices.length === 1 ? choices[0]! : `(${choices.join('|')})`
}

/** A range that runs backwards is empty, and a class of nothing else matches nothing. */
function classOf(characters: string, isNegated: boolean): string {
  const members = characters.replace(/(\\?.)-(\\?.)|\\?./gs, (text, from = '', to = '') =>
    (from as string).slice(-1) > (to as string).slice(-1) ? '' : text,
  )
  if (!members) return '(?!)'
  if (isNegated) return `[^/${members.replace(/^-/, '\\-')}]`
  const source = `[${members.replace(/^\^/, '\\^')}]`
  return new RegExp(source).test('/') ? `(?!/)${source}` : source
}

/** `guard` goes before a wildcard at the start. */
function translateSegment(segment: string, guard = ''): string {
  const parts = [...segment.matchAll(TOKEN)].map(match => {
    const [text, operator, choices = '', negation, characters, words, escaped] = match
    if (operator) {
      const first = match.index === 0 ? guard : ''
      const group = `(${choices
        .split('|')
        .map(each => translateSegment(each, first))
        .join('|')})`
      if (operator !== '!') return operator === '@' ? group : group + operator
      const rest = translateSegment(segment.slice(match.index + text.length))
      return `(?!${group}${rest}(/|$))(${first}[^/]+)?`
    }
    if (characters) return classOf(characters, !!negation)
    if (words) return anyOf(words.split(',').map(escapeRegExp))
    if (text === '*') return '[^/]*'
    return text === '?' ? '[^/]' : escapeRegExp(escaped ?? text)
  })
  return (WILDCARD_FIRST.test(segment) ? guard : '') + parts.join('')
}

/** A wildcard matches no hidden file, or with `matchesDots` all but `.` and `..`. */
function translate(glob: string, matchesDots = false): string {
  const hidden = matchesDots ? String.raw`\.\.?(/|$)` : String.raw`\.`
  const noneHidden = `(?!(.*/)?${hidden})`
  const guarded = (segment: string): string =>
    STARS.test(segment)
      ? `(?!${hidden})[^/]+`
      : (OPTIONAL.test(segment) ? '(?=[^/])' : '') + translateSegment(segment, `(?!${hidden})`)
  const folderOf = (segment: string): string =>
    segment === '**' ? `((?!${hidden})[^/]*/)*` : `${guarded(segment)}/`

  const segments = glob.split('/')
  const name = segments.pop()!
  const folders = segments.map(folderOf)
  if (name === '**') return folders.join('') + noneHidden
  // A path may end in a slash that the glob lacks.
  const end = name ? '/?$' : '$'
  // A common ending, in a shorter form.
  if (segments.at(-1) === '**' && /^\*\.[\w{]/.test(name))
    return `${folders.slice(0, -1).join('')}${noneHidden}.*${translateSegment(name.slice(1))}${end}`
  return folders.join('') + guarded(name) + end
}

function simplify(glob: string): string[] {
  if (!NEEDS_SIMPLIFYING.test(glob.replace(WORDS, ''))) return [glob]
  const { braceExpand, Minimatch } = loadMinimatch()
  const options = { nobrace: true, nocomment: true, nonegate: true }
  return braceExpand(glob).map(each => new Minimatch(each, options).globParts.flat().join('/'))
}

function regexOfGlob(glob: string, { dot, matchBase }: minimatch.MinimatchOptions): string {
  const source = anyOf(
    simplify(glob).map(each =>
      matchBase && !each.includes('/')
        ? `(.*/)?(?=[^/])${translate(each === '**' ? '*' : each, dot)}`
        : translate(each, dot),
    ),
  )
  // To minimatch two slashes are one, as in a URL. The slashes inside a class are left alone.
  return glob.includes('//')
    ? source.replace(/(\\.|\[(?:\\.|[^\]])*\]|\/[?+])|\//g, (_, kept = '/+') => kept as string)
    : source
}

/** The parts of a path group that `patternOf` does not follow. */
export function untranslatedIn({ pattern, patternOptions = {} }: PathGroup): string[] {
  const options = Object.entries(patternOptions)
    .filter(([name, value]) => value && !KNOWN_OPTIONS.includes(name))
    .map(([name]) => `"patternOptions.${name}"`)
  return NESTED.test(pattern) ? [...options, 'nested parentheses or a POSIX class'] : options
}

/** The regular expression for the paths that a path group's glob matches. */
export function patternOf({ pattern, patternOptions = { nocomment: true } }: PathGroup): Pattern {
  const { nocase, nocomment, nonegate } = patternOptions
  if (!nocomment && pattern.startsWith('#')) return '(?!)'
  const glob = nonegate ? pattern : pattern.replace(/^!+/, '')
  const body = regexOfGlob(glob, patternOptions)
  const source = (pattern.length - glob.length) % 2 === 1 ? `^(?!${body})` : `^${body}`
  compilePattern(source, 'pathGroups')
  return nocase ? { flags: 'i', pattern: source } : source
}

/** The text that every match of the glob starts with. */
export function literalStartOf({ pattern, patternOptions }: PathGroup): string {
  if (patternOptions?.matchBase || patternOptions?.nocase) return ''
  return pattern.split(/[!*?[\\{]|[+@]\(/)[0]!
}
