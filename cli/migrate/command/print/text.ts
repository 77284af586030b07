// Text from a configuration is printed only through these: as a string literal or a line comment.

export const WIDTH = 100

/** What would end a line, or is not seen in a terminal. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu

/** The lines after the first start with `hanging`. */
export function printComment(text: string, hanging = ''): string {
  const line = new RegExp(String.raw`\S.{0,${WIDTH - 4 - hanging.length}}(?= |$)|\S+`, 'g')
  // The output may be pasted into a block comment, too.
  const lines = escapeUnprintable(text).replaceAll('*/', '*\\/').match(line) ?? []
  return `// ${lines.join(`\n// ${hanging}`)}`
}

export function printKey(key: string): string {
  return /^[A-Za-z]\w*$/.test(key) ? key : printString(key)
}

export function printString(text: string): string {
  return `'${escapeUnprintable(text.replace(/['\\]/g, String.raw`\$&`))}'`
}

export function escapeUnprintable(text: string): string {
  return text.replace(UNPRINTABLE, each => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`)
}
