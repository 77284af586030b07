import path from 'node:path'

import type { Node } from '../source/ast.ts'
import type { Source } from '../source/source.ts'
import type { Doubt, Project } from './model.ts'

import { Budget } from '../base/budget.ts'
import { findInComponent } from './component-files.ts'
import { placeInProjectOf } from './find-project.ts'
import { treeOf } from './trees.ts'

/** The characters of other files that one question may look at. */
export const TEXT_FOR_QUESTION = 300_000

/**
 * Opens the other files for one question. A file costs the same whether or not its tree is cached,
 * so no answer depends on what was asked before.
 */
export class ProjectReader {
  /** Once it is set, the answer is incomplete. */
  doubt: Doubt | undefined
  readonly project: Project

  readonly #budget: Budget
  readonly #files = new Map<Source, string>()
  readonly #sources = new Map<string, Source | undefined>()

  constructor(project: Project, file: string, linted: Source, characters: number) {
    this.#budget = new Budget(characters)
    this.#files.set(linted, file)
    this.#sources.set(file, linted)
    this.project = project
  }

  fileOf(source: Source): string {
    return this.#files.get(source) ?? source.filename
  }

  /** Gives nothing, and sets `doubt`, if the file is out of reach. */
  open(file: string): Source | undefined {
    if (!this.#sources.has(file)) this.#sources.set(file, this.#parse(file))
    return this.#sources.get(file)
  }

  /** As a message names a place: `src/menu.tsx:14`. */
  placeOf(node: Node, source: Source): string {
    return `${this.shownPathOf(this.fileOf(source))}:${source.code.getLocFromIndex(node.range[0]).line}`
  }

  /** The project files that a path in an opened file may mean. */
  resolve(specifier: string, from: Source): readonly string[] {
    return this.project.resolve(specifier, this.fileOf(from))
  }

  shownPathOf(file: string): string {
    return path.relative(this.project.root, file).replaceAll(path.sep, '/')
  }

  /**
   * The same node in the linted component file, read with its template. From then on, that is the
   * source of the file. Gives nothing, and sets `doubt`, if the template is out of reach.
   */
  withTemplate(node: Node, linted: Source): undefined | { node: Node; source: Source } {
    const file = this.fileOf(linted)
    const found = findInComponent(node, linted, file)
    if (typeof found === 'string')
      return void (this.doubt ??= { cause: found, file: this.shownPathOf(file) })
    this.#sources.set(file, found.source)
    return found
  }

  #parse(file: string): Source | undefined {
    const facts = this.project.factsOf(file)
    const tree = facts && (this.#budget.spend(facts.size) ? treeOf(file, facts) : 'too-much-text')
    if (typeof tree === 'object') return tree
    this.doubt ??= { cause: tree ?? 'unreadable', file: this.shownPathOf(file) }
    return undefined
  }
}

/** A text with no file on disk has no project. */
export function readerFor(
  linted: Source,
  characters = TEXT_FOR_QUESTION,
): ProjectReader | undefined {
  const place = placeInProjectOf(linted)
  return place && new ProjectReader(place.project, place.file, linted, characters)
}
