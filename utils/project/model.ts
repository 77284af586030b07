// What is known of the files around the one that is linted. All paths are absolute, with links resolved.

/** The files of a repository or workspace. Nothing is read before it is asked for. */
export interface Project {
  /** What the text of a file says, unless it cannot be read. A changed file gives a new object. */
  factsOf(file: string): FileFacts | undefined
  /**
   * The files that may use an export of a file: they name it, or take the whole module. Without a
   * name, all that import more than its types. `undefined` if the project has too many files to tell.
   * An `import type` counts only `withTypes`.
   */
  importersOf(
    file: string,
    name: string | undefined,
    withTypes?: boolean,
  ): readonly string[] | undefined
  /** Whether a file is an entry of a package that has a name and is not private, or its source. */
  isPublished(file: string): boolean
  /** The project files that a path in a file may mean. A `*` in it stands for any text. */
  resolve(specifier: string, from: string): readonly string[]
  root: string
}

/** What a search of the text finds, with no parser. It may find too much, but never too little. */
export interface FileFacts {
  /** `undefined` if it may export any name, as with `export *` or `module.exports`. */
  exportedNames: ReadonlySet<string> | undefined
  /** Its imports, re-exports and calls of `require` and `import`. */
  imports: readonly ImportFact[]
  /** The length of its text. */
  size: number
}

export interface ImportFact {
  /** `static` for a statement that loads the module first, `type` for one that loads nothing. */
  kind: 'dynamic' | 'require' | 'static' | 'type'
  /** The exports that it takes, or `undefined` for the whole module. */
  names: readonly string[] | undefined
  specifier: string
}

/** Why the other files cannot be known in full. */
export interface Doubt {
  /** `file` cannot be read or parsed, there is no parser, or there is too much to read. */
  cause: 'no-parser' | 'too-many-files' | 'too-much-text' | 'unreadable' | 'unsaved'
  /** From the root of the project. */
  file?: string
}
