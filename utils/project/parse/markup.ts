// Reads the tags of a component file. A subclass says what they mean in its framework.

import type { Code, Stretch } from './code.ts'
import type { Dialect, Script } from './script.ts'

import { fail, matchAt } from './expressions.ts'

export interface Attribute {
  /** The expressions in its value. */
  expressions: Code[]
  /** Whether the value is one expression and nothing else. */
  isExpression: boolean
  /** It is empty for `{name}` and `{...props}`. */
  name: string
  /** Without its quotes or braces. */
  value?: Stretch
}

export interface Tag {
  attributes: Attribute[]
  name: string
}

const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/
const NEEDS_NO_END =
  /^(?:body|colgroup|d[dt]|head|html|li|optgroup|option|p|r[pt]|t[dhr]|tbody|tfoot|thead)$/

const COMMENT = /<!--[^]*?-->|<!(?!--)[^>]*>|<\?[^>]*>/y
const START_TAG = /<(?:\p{L}[^\s/>]*|(?=>))/uy
const END_TAG = /<\/(?:\p{L}[^\s>]*)?\s*>/uy
const BETWEEN_ATTRIBUTES = /(?:\s|\/\*[^]*?\*\/|\/\/.*|\/(?!>))*/y

const DIALECTS = new Map<string, Dialect>([
  ['javascript', 'jsx'],
  ['js', 'jsx'],
  ['jsx', 'jsx'],
  ['ts', 'ts'],
  ['tsx', 'tsx'],
  ['typescript', 'ts'],
])

/** Its methods throw if the file cannot be read. */
export abstract class Markup {
  readonly scripts: Script[] = []
  /** Whether the variables of the scripts are in scope in the template. */
  seesScripts = true

  protected at = 0
  /** The elements and blocks around `at`, and the code that ends each. */
  protected open: { end: Code; name: string }[] = []
  protected statements: Code[] = []
  protected readonly text: string

  constructor(text: string) {
    this.text = text
  }

  /** Reads the file, and gives the statements of its template. */
  translate(): Code {
    while (this.at < this.text.length) this.readNext()
    this.closeUpTo(undefined)
    return this.statements
  }

  /** Reads what starts with a `{` in a text. */
  protected abstract readBraces(): void

  /** Reads the value of an attribute, from after its `=`. */
  protected abstract readValue(tagName: string): Omit<Attribute, 'name'>

  /** Is called after a start tag, with the content if that is no markup. Gives the code for the end. */
  protected abstract translateTag(tag: Tag, content: Stretch | undefined): Code

  protected holdsNoMarkup({ name }: Tag): boolean {
    return name === 'script' || name === 'style'
  }

  protected readNext(): void {
    if (this.text[this.at] === '{') return this.readBraces()
    if (this.take(COMMENT)) return
    const start = this.take(START_TAG)
    if (start) return this.#readElement(start.slice(1))
    const end = this.take(END_TAG)?.slice(2, -1).trim()
    if (end === undefined) this.expect(/(?!<!--)[^][^<{]*/y)
    else if (!VOID.test(end)) this.close(end)
  }

  /** As `take`, but the file is broken if there is no match. */
  protected expect(pattern: RegExp): string {
    return this.take(pattern) ?? fail()
  }

  /** Goes past a match of a sticky pattern. */
  protected take(pattern: RegExp): string | undefined {
    const match = matchAt(pattern, this.text, this.at)
    this.at += match?.length ?? 0
    return match
  }

  /** A value that holds no expressions in braces. */
  protected readPlainValue(): Omit<Attribute, 'name'> {
    const start = this.at
    const quote = Number(!!this.take(/"[^"]*"|'[^']*'/y))
    if (!quote) this.expect(/(?!["'])(?:[^\s/>]|\/(?!>))*/y)
    return {
      expressions: [],
      isExpression: false,
      value: { end: this.at - quote, start: start + quote },
    }
  }

  protected textOf({ end, start }: Stretch): string {
    return this.text.slice(start, end)
  }

  /** The text of an attribute, if the tag has it. */
  protected valueOf({ attributes }: Tag, name: string): string | undefined {
    const attribute = attributes.find(each => each.name === name)
    return attribute && (attribute.value ? this.textOf(attribute.value) : '')
  }

  protected addScript(tag: Tag, content: Stretch, usualLanguage: string): void {
    const dialect = DIALECTS.get(this.valueOf(tag, 'lang') ?? usualLanguage) ?? fail()
    this.scripts.push({ ...content, dialect })
  }

  protected write(...code: Code[]): void {
    this.statements.push(code)
  }

  protected close(name: string): void {
    this.closeUpTo(name)
    this.write(this.open.pop()!.end)
  }

  /** Ends the elements that are still open inside the named one, or in the whole file. */
  protected closeUpTo(name: string | undefined): void {
    while (this.open.at(-1)?.name !== name) {
      const inner = this.open.pop()
      this.write(inner && NEEDS_NO_END.test(inner.name) ? inner.end : fail())
    }
  }

  #readElement(name: string): void {
    const tag: Tag = { name, attributes: [] }
    let end
    while ((this.take(BETWEEN_ATTRIBUTES), !(end = this.take(/\/?>/y))))
      tag.attributes.push(this.#readAttribute(name))
    const isEmpty = end === '/>' || VOID.test(name)
    const content = !isEmpty && this.holdsNoMarkup(tag) ? this.#skipContent(name) : undefined
    this.open.push({ name, end: this.translateTag(tag, content) })
    if (isEmpty) this.close(name)
  }

  #readAttribute(tagName: string): Attribute {
    if (this.text[this.at] === '{') return { ...this.readValue(''), name: '' }
    const name = this.expect(/[^\s/<=>]+/y)
    return this.take(/\s*=\s*/y)
      ? { ...this.readValue(tagName), name }
      : { name, expressions: [], isExpression: false }
  }

  /** Goes on to the end tag. Only in a script or a style can the name stand with no such element. */
  #skipContent(name: string): Stretch {
    const start = this.at
    const tags = /<(\/?)([^\s/<>]+)/g
    tags.lastIndex = start
    for (let depth = 1; depth > 0;) {
      const found = tags.exec(this.text) ?? fail()
      if (found[2] !== name) continue
      depth += found[1] ? -1 : Number(name !== 'script' && name !== 'style')
      this.at = found.index
    }
    return { end: this.at, start }
  }
}
