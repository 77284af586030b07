import type { Code, Stretch } from './code.ts'
import type { Attribute, Tag } from './markup.ts'

import { component, element, js, MADE_UP, prop, scope, use } from './code.ts'
import { endOfExpression, fail, matchAt } from './expressions.ts'
import { Markup } from './markup.ts'

const FRONTMATTER_START = /(?:\s|<!--(?:(?!-->)[^])*-->)*---/y
const FRONTMATTER = /[^]*?[\n\r][\t ]*---|.*?---/y
/** In an expression, elements may follow each other with nothing around them. */
const MORE_MARKUP = /\s*(?=<[!>a-z])/iy
const SCRIPT_TYPE = /^(?:module|text\/(?:javascript|partytown))$/

export class AstroMarkup extends Markup {
  override translate(): Code {
    if (this.take(FRONTMATTER_START)) {
      const start = this.at
      this.expect(FRONTMATTER)
      this.scripts.push({ dialect: 'ts', end: this.at - '---'.length, start })
    }
    return super.translate()
  }

  protected override holdsNoMarkup(tag: Tag): boolean {
    return super.holdsNoMarkup(tag) || this.valueOf(tag, 'is:raw') !== undefined
  }

  protected readBraces(): void {
    this.write(use(this.#readExpression()))
  }

  protected readValue(): Omit<Attribute, 'name'> {
    const start = this.at
    if (this.text[start] === '`') {
      this.at = endOfExpression(this.text, start, /(?<=`)[^]/y)
      return { expressions: [{ end: this.at, start }], isExpression: true }
    }
    if (this.text[start] !== '{') return this.readPlainValue()
    const expressions = [this.#readExpression()]
    return { expressions, isExpression: true, value: { end: this.at - 1, start: start + 1 } }
  }

  protected translateTag(tag: Tag, content: Stretch | undefined): Code {
    const { name, attributes } = tag
    // It runs in the browser, and may import the files of the project too.
    if (name === 'script' && content && SCRIPT_TYPE.test(this.valueOf(tag, 'type') ?? 'module'))
      this.addScript(tag, content, 'ts')
    const props = attributes.flatMap(each => this.#translateAttribute(each))
    const value = name === 'Astro.self' ? MADE_UP.self : name
    this.write(/^\p{Lu}|\./u.test(name) ? component(value, props) : element(name, props))
    return ''
  }

  /** Gives the props that an attribute passes, and writes all else that it does. */
  #translateAttribute({ name, expressions: [expression], value }: Attribute): Code[] {
    if (!expression) return []
    const text = value
      ? this.textOf(value)
          .replaceAll(/\/\*[^]*?\*\//g, '')
          .trim()
      : '`'
    if (!text) return []
    if (!name) return [text.startsWith('...') ? js` {${expression}}` : prop(text, expression)]
    if (name === 'class:list') return [prop('class', expression)]
    if (!name.includes(':')) return [prop(name, expression)]
    this.write(use(expression))
    return []
  }

  /** Reads from a `{` to its `}`. */
  #readExpression(): Code {
    const code: Code[] = []
    let start = this.at + 1
    const end = endOfExpression(this.text, start, undefined, markupStart => {
      code.push({ end: markupStart, start }, this.#readMarkup(markupStart))
      return (start = this.at)
    })
    this.at = end + 1
    return [code, { end, start }]
  }

  /** Translates markup that stands in an expression. */
  #readMarkup(start: number): Code {
    const { open, statements } = this
    const inner: Code[] = []
    this.at = start
    this.open = []
    this.statements = inner
    if (matchAt(MORE_MARKUP, this.text, start) === undefined) fail()
    while (this.open.length > 0 || this.take(MORE_MARKUP) !== undefined) this.readNext()
    this.open = open
    this.statements = statements
    return [scope(''), inner, '})']
  }
}
