/** What the configuration of a tool other than ESLint says about sorting. */
export interface Found {
  /** The configuration, if there is one. */
  file?: string
  notes: string[]
  /** The sorters that can be converted, in the form of ESLint's rule entries. */
  rules: Record<string, unknown>
  /** All that sort, converted or not: the plugins of Prettier, or the settings of Biome. */
  sorters?: string[]
}

export function overridesNote(file: string): string {
  return `The \`overrides\` in ${file} are not carried over. If they sort some files differently, give those an entry of their own.`
}
