/** Spaces and comments, then a word, a string that may lack its end, or one character. */
const TOKEN =
  /(?:\s+|\/\/.*|\/\*[^]*?(?:\*\/|$))*((?:[\w$]|\\u\{\w+\}|\\u|[^\s\0-\x7f])+|'(?:[^\n'\\]|\\\r?[^])*'?|"(?:[^\n"\\]|\\\r?[^])*"?|\?\.|[^]|$)/y

const TEMPLATE_TEXT = /((?:[^$\\`]|\\[^]|\$(?!\{))*)(\$\{|`)?/y
const ESCAPE = /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|\r?\n|([^]))/gi

/** Reads a few tokens from any place in a text, whether or not that is code. */
export class Tokens {
  #index: number
  #left: number
  readonly #text: string

  constructor(text: string, index: number, most: number) {
    this.#index = index
    this.#left = most
    this.#text = text
  }

  /** Empty at the end of the text, and once the most tokens have been read. */
  next(): string {
    if (this.#left-- <= 0) return ''
    TOKEN.lastIndex = this.#index
    const token = TOKEN.exec(this.#text)![1]!
    this.#index = TOKEN.lastIndex
    return token
  }

  /** Goes past the bracket that closes the one just read. */
  skipGroup(): void {
    for (let depth = 1, token; depth > 0 && (token = this.next());) {
      if (token === '`') this.template()
      else if ('([{'.includes(token)) depth++
      else if (')]}'.includes(token)) depth--
    }
  }

  /** The text of the template whose backtick was just read, with `*` for each expression. */
  template(): string {
    const parts: string[] = []
    while (this.#left > 0) {
      TEMPLATE_TEXT.lastIndex = this.#index
      const [, part, end] = TEMPLATE_TEXT.exec(this.#text)!
      this.#index = TEMPLATE_TEXT.lastIndex
      parts.push(unescape(part!))
      if (end !== '${') return parts.join('*')
      this.skipGroup()
    }
    return `${parts.join('*')}*`
  }
}

function unescape(text: string): string {
  if (!text.includes('\\')) return text
  return text.replace(ESCAPE, (_, long?: string, short?: string, byte?: string, plain?: string) => {
    const code = long ?? short ?? byte
    return code ? String.fromCodePoint(parseInt(code, 16)) : (plain ?? '')
  })
}

export function isString(token: string): boolean {
  return token[0] === "'" || token[0] === '"'
}

export function isWord(token: string): boolean {
  return /^(?:[\w$]|\\u|[^\0-\x7f])/.test(token)
}

/** What a word or a string stands for. */
export function valueOf(token: string): string {
  if (!isString(token)) return unescape(token)
  return unescape(token.endsWith(token[0]!) ? token.slice(1, -1) : token.slice(1).trimEnd())
}
