// Reads the comments with which other tools exempt code from sorting.

import { ruleNameOf } from '../../rule-ids.ts'

export interface Exemption {
  /** The code that it is for: from one offset to another, or the line of an offset. */
  covers: { end: number; start: number } | { line: number }
  reason: string
  /** A key of `SORTERS`. */
  sorter: string
}

/** Puts a text in the place of a comment. An empty one takes the comment out. */
export interface Rewrite {
  end: number
  start: number
  text: string
}

const IMPORTS = ['sort-imports', 'sort-named-imports']
const EXPORTS = ['sort-exports', 'sort-named-exports']
const SIGNATURES = ['sort-interfaces', 'sort-object-types']

/** The lists of each sorter, by our rule or by their node. A rule has its name without a prefix. */
export const SORTERS = new Map(
  Object.entries({
    exports: EXPORTS,
    imports: IMPORTS,
    interface: SIGNATURES,
    'jsx-sort-props': ['sort-jsx-props'],
    'member-ordering': ['sort-classes', ...SIGNATURES],
    order: ['sort-imports'],
    'order-imports': ['sort-imports'],
    organizeImports: [...IMPORTS, ...EXPORTS],
    'prettier-ignore': IMPORTS,
    'sort-array-values': ['sort-data'],
    'sort-destructure-keys': ['ObjectPattern'],
    'sort-imports': IMPORTS,
    'sort-imports-ignore': IMPORTS,
    'sort-keys': ['ObjectExpression', 'sort-data'],
    'sort-keys-fix': ['ObjectExpression'],
    'sort-sequence-values': ['sort-data'],
    'sort-type-constituents': ['sort-intersection-types', 'sort-union-types'],
    'string-enum': ['sort-enums'],
    useSortedAttributes: ['sort-jsx-props'],
    useSortedEnumMembers: ['sort-enums'],
    useSortedInterfaceMembers: ['sort-interfaces'],
    useSortedKeys: ['ObjectExpression', 'sort-data'],
    useSortedTypeFields: ['sort-object-types'],
  }),
)

const DELIMITERS = /^(\/\/|\/\*|#|<!--)(.*?)(\*\/(?<=^\/\*.*)|-->(?<=^<!--.*))?$/s
const DIRECTIVE = /^(\s*(?:es|ox)lint-(disable(?:-next-line|-line)?|enable))(\s.*)?$/s
const BIOME = /^[\s*]*biome-ignore(-all|-start|-end)?\s([^:]*):?(.*)/s
const FORMATTER = /^\s*(prettier-ignore|sort-imports-ignore)(?![\w-])[\s:-]*(.*)/s

/** A formatter's comments get no rewrite: it obeys them for as long as it is in use. */
export class CommentReader {
  /** By the offset of the comment. */
  readonly exemptions = new Map<number, Exemption[]>()
  readonly rewrites: Rewrite[] = []

  /** Whether a region is open for a rule that stays. */
  #isOtherOff = false
  /** The regions that have not ended yet. */
  readonly #open = new Map<string, { end: number }>()
  readonly #replaced: Set<string>
  readonly #text: string

  constructor(text: string, replacedRuleIds: string[]) {
    this.#replaced = new Set(replacedRuleIds.filter(id => SORTERS.has(ruleNameOf(id))))
    this.#text = text
  }

  /** Comments come in the order of the text. */
  read(start: number, end: number): void {
    const [, opener = '', words = '', closer = ''] =
      DELIMITERS.exec(this.#text.slice(start, end)) ?? []
    const directive = DIRECTIVE.exec(words)
    if (directive) {
      const left = this.#readDirective(directive, start, end)
      if (left !== undefined)
        this.rewrites.push({ end, start, text: left && opener + left + closer })
      return
    }
    const next = end + this.#text.slice(end).search(/[^\s}]|$/)
    const biome = BIOME.exec(words)
    if (biome) return this.#readBiome(biome, start, next)
    const [, sorter, reason] = FORMATTER.exec(words) ?? []
    if (sorter === 'sort-imports-ignore')
      this.#add(start, sorter, reason!, { end: Infinity, start: 0 })
    else if (sorter && /^import\b(?!\s*[(.])/.test(this.#text.slice(next)))
      this.#add(start, sorter, reason!, { line: next })
  }

  #add(comment: number, sorter: string, reason: string, covers: Exemption['covers']): void {
    const exemption = { covers, reason: reason.trim() || `was exempt from sorting`, sorter }
    this.exemptions.set(comment, [...(this.exemptions.get(comment) ?? []), exemption])
  }

  #close(id: string, offset: number): void {
    const region = this.#open.get(id)
    if (region) region.end = offset
    this.#open.delete(id)
  }

  #readBiome([, extent, categories, reason]: RegExpExecArray, start: number, next: number): void {
    for (const id of categories!.split(/\s+/)) {
      const sorter = ruleNameOf(id)
      if (!SORTERS.has(sorter)) continue
      if (extent === '-end') this.#close(id, start)
      else if (extent)
        this.#add(start, sorter, reason!, this.#regionFrom(extent === '-all' ? 0 : start, id))
      else this.#add(start, sorter, reason!, { line: next })
    }
  }

  /** The words that are left of the comment, if it changes. */
  #readDirective(
    [, head, keyword, rest = '']: RegExpExecArray,
    start: number,
    end: number,
  ): string | undefined {
    const [, list, tail, reason = ''] = /^(.*?)(\s+-{2,}\s(.*)|\s*)$/s.exec(rest)!
    const written = list!.split(',').filter(each => each.trim())
    const others = written.filter(each => !this.#replaced.has(idIn(each)))
    const nextLine = end + this.#text.slice(end).search(/\n|$/) + 1
    for (const id of written.map(idIn).filter(each => this.#replaced.has(each))) {
      if (keyword === 'enable') this.#close(id, start)
      else if (keyword === 'disable')
        this.#add(start, ruleNameOf(id), reason, this.#regionFrom(start, id))
      else
        this.#add(start, ruleNameOf(id), reason, {
          line: keyword === 'disable-line' ? start : nextLine,
        })
    }
    if (keyword === 'disable') this.#isOtherOff ||= written.length === 0 || others.length > 0
    if (keyword === 'enable' && written.length === 0) return this.#enableAll(start)
    if (others.length === written.length) return undefined
    return others.length === 0 ? '' : `${head} ${others.join(',').trim()}${tail}`
  }

  /** A bare `eslint-enable` goes if nothing is left for it to end. */
  #enableAll(offset: number): '' | undefined {
    const ended = [...this.#replaced].filter(id => this.#open.has(id))
    const isNeeded = this.#isOtherOff || ended.length === 0
    for (const id of ended) this.#close(id, offset)
    this.#isOtherOff = false
    return isNeeded ? undefined : ''
  }

  #regionFrom(start: number, id: string): Exemption['covers'] {
    this.#close(id, start)
    const region = { end: Infinity, start }
    this.#open.set(id, region)
    return region
  }
}

/** oxlint also knows ESLint's own rules as `eslint/NAME`. */
function idIn(written: string): string {
  return written.trim().replaceAll(/^["']?(?:eslint\/)?|["']$/g, '')
}
