export function code(text: string): string {
  return `\`${text}\``
}

export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  if (typeof value !== 'object' || !value)
    return typeof value === 'string' ? `'${value}'` : String(value)
  const members = Object.entries(value).map(([key, item]) => `${key}: ${literal(item)}`)
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}'
}

/** Empty without rows. */
export function table(head: string[], rows: string[][]): string {
  const lines = [head, head.map(() => '---'), ...rows].map(
    cells => `| ${cells.map(cell => cell.replaceAll('|', '\\|')).join(' | ')} |`,
  )
  return rows.length > 0 ? lines.join('\n') : ''
}

/** Empty without names. */
export function sentence(start: string, names: readonly string[] = []): string {
  return names.length > 0 ? `${start} ${names.map(code).join(', ')}.` : ''
}
