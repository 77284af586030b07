// Finds the import cycles that load only if they are entered at the right module.
//
// Modules load depth first. So the order within a cycle depends only on the order of those imports
// that lead into it, in its members and in any file above them.

import type { Graph } from '../../base/graph.ts'
import type { FileFacts, ImportFact, Project } from '../../project/model.ts'
import type { Source } from '../../source/source.ts'
import type { EarlyUses } from './early-uses.ts'
import type { Finding } from './findings.ts'

import { append, flatMap } from '../../base/collections.ts'
import { componentsOf, reversed } from '../../base/graph.ts'
import { memoize } from '../../base/memoize.ts'
import { bareTreeOf } from '../../project/trees.ts'
import { earlyUsesOf } from './early-uses.ts'
import { shownPathOf } from './findings.ts'
import { isOnlyForTypes, pathsIn, topStatementsOf } from './statements.ts'

/** The characters of all members of one cycle. A larger one is not parsed, and counts as fragile. */
export const TEXT_FOR_CYCLE = 1_000_000

/** A module that leads into more fragile cycles than this is taken to lead into all of them. */
export const MOST_CYCLES = 32

interface Module {
  /** The fragile cycles that loading it may enter, each as one object. At most one too many. */
  cycles: Finding[]
  file: string
  /** The fragile cycle that it is a member of. */
  fragileCycle?: Finding
  /** The files that its text may load. */
  imported: string[]
  /** Whether it was parsed, as a member of a cycle. */
  isParsed: boolean
}

/** The linted file, where it differs from the one on the disk. */
interface Edited {
  file: string
  source: Source
}

type Reading = 'no-parser' | 'unreadable' | EarlyUses

const readings = new WeakMap<FileFacts, Reading>()

function readingOf(file: string, project: Project): Reading {
  const facts = project.factsOf(file)
  if (!facts) return 'unreadable'
  let reading = readings.get(facts)
  if (!reading) {
    const tree = bareTreeOf(file, facts)
    readings.set(facts, (reading = typeof tree === 'string' ? tree : earlyUsesOf(tree)))
  }
  return reading
}

function groupsOn(graph: Graph): number[][] {
  const groups = new Map<number, number[]>()
  componentsOf(graph).forEach((component, node) => append(groups, component, node))
  return [...groups.values()].filter(({ length }) => length > 1)
}

function markAsFragile(members: Module[], cycle: Finding): void {
  members[0]!.cycles.push(cycle)
  for (const member of members) member.fragileCycle = cycle
}

/** What is known of a module depends only on the files below it, and is worked out once. */
export class ImportGraph {
  readonly #edited: Edited | undefined
  readonly #modules = new Map<string, Module>()
  readonly #project: Project

  constructor(project: Project, edited?: Edited) {
    this.#edited = edited
    this.#project = project
  }

  moduleAt(file: string): Module {
    if (!this.#modules.has(file)) this.#addFrom(file)
    return this.#modules.get(file)!
  }

  #addFrom(start: string): void {
    const added = [this.#add(start)]
    for (const { imported } of added)
      for (const file of imported) if (!this.#modules.has(file)) added.push(this.#add(file))

    // A module that was known before is on no cycle with a new one.
    const indexes = new Map(added.map(({ file }, index) => [file, index]))
    const loaded = added.map(({ imported }) => imported)
    const graphOfNew = (): Graph =>
      loaded.map(files => files.filter(file => indexes.has(file)).map(file => indexes.get(file)!))
    const membersOf = (group: number[]): Module[] =>
      group.map(index => added[index]!).sort((left, right) => (left.file < right.file ? -1 : 1))

    const uses = new Map<string, EarlyUses>()
    for (const group of groupsOn(graphOfNew())) this.#parse(membersOf(group), uses)
    // Without its imports of types, a cycle may fall apart.
    for (const [file, reading] of uses)
      loaded[indexes.get(file)!] = this.#filesLoadedBy(file, reading.loaded)
    const graph = graphOfNew()
    for (const members of groupsOn(graph).map(membersOf)) {
      const use = uses.has(members[0]!.file) && this.#findEarlyUse(members, uses)
      if (use) markAsFragile(members, use)
    }

    const importers = reversed(graph)
    const open = flatMap([...added.keys()], index => {
      const known = loaded[index]!.filter(file => !indexes.has(file))
      const cycles = [
        ...added[index]!.cycles.splice(0),
        ...flatMap(known, file => this.moduleAt(file).cycles),
      ]
      return cycles.map(cycle => ({ cycle, index }))
    })
    for (let step; (step = open.pop());) {
      const { cycles } = added[step.index]!
      if (cycles.length > MOST_CYCLES || cycles.includes(step.cycle)) continue
      cycles.push(step.cycle)
      for (const index of importers[step.index]!) open.push({ cycle: step.cycle, index })
    }
  }

  #add(file: string): Module {
    const isKnown = file === this.#edited?.file || this.#project.factsOf(file)
    const module: Module = {
      // What it imports is not known, so it may be on a cycle.
      cycles: isKnown ? [] : [{ cause: 'unreadable', file: shownPathOf(file, this.#project) }],
      file,
      imported: this.#filesLoadedBy(file),
      isParsed: false,
    }
    this.#modules.set(file, module)
    return module
  }

  #filesLoadedBy(file: string, loaded?: Set<string>): string[] {
    const project = this.#project
    const edited = file === this.#edited?.file ? this.#edited.source : undefined
    const loads = ({ kind, specifier }: ImportFact): boolean =>
      kind === 'require' || (kind === 'static' && !edited && loaded?.has(specifier) !== false)
    const paths = (project.factsOf(file)?.imports ?? [])
      .filter(loads)
      .map(({ specifier }) => specifier)
      .concat(edited ? pathsLoadedBy(edited) : [])
    return [...new Set(flatMap(paths, path => [...project.resolve(path, file)]))]
  }

  /** Reads all members of a cycle, or else puts a doubt on it. */
  #parse(members: Module[], uses: Map<string, EarlyUses>): void {
    const project = this.#project
    const size = members.reduce((sum, { file }) => sum + (project.factsOf(file)?.size ?? 0), 0)
    if (size > TEXT_FOR_CYCLE)
      return markAsFragile(members, {
        cause: 'too-much-text',
        file: shownPathOf(members[0]!.file, project),
      })
    for (const member of members) member.isParsed = true
    const found = new Map<string, EarlyUses>()
    for (const { file } of members) {
      const reading =
        file === this.#edited?.file ? earlyUsesOf(this.#edited.source) : readingOf(file, project)
      if (typeof reading === 'string')
        return markAsFragile(members, { cause: reading, file: shownPathOf(file, project) })
      found.set(file, reading)
    }
    for (const [file, reading] of found) uses.set(file, reading)
  }

  /** A barrel on the cycle counts like any member: it may not have loaded what it hands on. */
  #findEarlyUse(members: Module[], uses: Map<string, EarlyUses>): Finding | undefined {
    const project = this.#project
    const files = new Set(members.map(({ file }) => file))
    for (const file of files) {
      const { bound, used } = uses.get(file)!
      const membersAt = (path: string): string[] =>
        project.resolve(path, file).filter(each => files.has(each))
      const lines = [
        ...[...used].filter(([path]) => membersAt(path).length > 0),
        ...[...bound].filter(([path]) =>
          membersAt(path).some(each => uses.get(each)!.replacesExports),
        ),
      ].map(([, line]) => line)
      if (lines.length > 0) return { file: shownPathOf(file, project), line: Math.min(...lines) }
    }
    return undefined
  }
}

function pathsLoadedBy(source: Source): string[] {
  return flatMap(topStatementsOf(source), statement =>
    isOnlyForTypes(statement, source) ? [] : pathsIn(statement, source),
  )
}

/** All of it but the lines, which a fix changes. */
function summaryOf(reading: Reading): string {
  if (typeof reading === 'string') return reading
  const { bound, loaded, replacesExports, used } = reading
  return JSON.stringify([
    replacesExports,
    ...[bound, loaded, used].map(paths => [...paths.keys()].sort()),
  ])
}

/** A project whose files have changed is a new object. */
const graphOnDiskOf = memoize((project: Project) => new ImportGraph(project))

/** The graph of the files on the disk, unless the linted text would make another one. */
export function graphFor(source: Source, file: string, project: Project): ImportGraph {
  const graph = graphOnDiskOf(project)
  const { imported, isParsed } = graph.moduleAt(file)
  const onDisk = new Set(imported)
  const loadsNoMore = topStatementsOf(source).every(statement =>
    pathsIn(statement, source).every(path =>
      project.resolve(path, file).every(each => onDisk.has(each)),
    ),
  )
  const isSame =
    loadsNoMore &&
    (!isParsed || summaryOf(earlyUsesOf(source)) === summaryOf(readingOf(file, project)))
  return isSame ? graph : new ImportGraph(project, { file, source })
}
