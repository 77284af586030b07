import path from 'node:path'

import type { Disk } from '../files/disk.ts'
import type { FileList } from '../files/list.ts'
import type { Aliases } from './tsconfigs.ts'

import { BUILTIN_MODULES } from '../../base/builtin-modules.ts'
import { append } from '../../base/collections.ts'
import { lazy, memoizeByText } from '../../base/memoize.ts'
import { childOf, foldersUpTo, isInside, isInstalled } from '../files/paths.ts'
import { isWorkspace } from '../files/root.ts'
import { firstFound, Modules } from './modules.ts'
import { Package } from './packages.ts'
import { aliasesIn } from './tsconfigs.ts'

/** What gives a meaning to the names in a folder. Most folders share that of their parent. */
interface Scope {
  aliases: () => Aliases[][]
  folder: string
  /** From the nearest outwards. */
  packages: Package[]
  resolve(specifier: string): string[]
}

const RELATIVE = /^\.\.?(?:\/|$)/
const SCOPE_FILE = /^(?:package|[jt]sconfig.*)\.json$/
/** Such a query gives a text or an address in place of the module. */
const NO_MODULE = /^(?:!(?!.*!)|\*|node:)|[&?](?:inline|raw|sharedworker|url|worker)(?:&|$)/
/** SvelteKit's own modules. */
const VIRTUAL = /^\$(?:app|env)\//

export class Resolver {
  readonly #disk: Disk
  readonly #aliasesIn = memoizeByText(folder => aliasesIn(folder, this.#disk))

  readonly #modules: Modules

  readonly #filesAt = memoizeByText(target => {
    const files = this.#modules.at(target)
    const folder = files.length === 0 && this.#disk.realPathOf(target)
    return folder && this.#isOwn(folder) ? (this.#packageIn(folder)?.exported('.') ?? []) : files
  })
  readonly #isWorkspace = memoizeByText(folder => this.#disk.watch(() => isWorkspace(folder)))
  readonly #list: () => FileList

  readonly #packageIn = memoizeByText(folder =>
    this.#disk.entriesIn(folder).some(({ name }) => name === 'package.json')
      ? new Package(folder, this.#disk, this.#modules)
      : undefined,
  )

  readonly #packagesByName = lazy(() => {
    const packages = new Map<string | undefined, Package[]>()
    for (const each of this.#list().packages.map(folder => this.#packageIn(folder)!))
      append(packages, each.name, each)
    return packages
  })

  readonly #root: string

  readonly #scopeOf = memoizeByText((folder): Scope => {
    const parent = path.dirname(folder)
    const isOutermost = folder === this.#root || parent === folder
    if (!isOutermost && !this.#disk.entriesIn(folder).some(({ name }) => SCOPE_FILE.test(name)))
      return this.#scopeOf(parent)
    const folders = foldersUpTo(this.#root, folder)
    const scope: Scope = {
      aliases: lazy(() => folders.map(each => this.#aliasesIn(each))),
      folder,
      packages: folders.flatMap(each => this.#packageIn(each) ?? []),
      resolve: memoizeByText(specifier => [...new Set(this.#resolveName(specifier, scope))]),
    }
    return scope
  })

  constructor(root: string, disk: Disk, list: () => FileList) {
    this.#disk = disk
    this.#list = list
    this.#modules = new Modules(root, disk, list)
    this.#root = root
  }

  /** The packages around a file, from the nearest outwards. */
  packagesAround(file: string): Package[] {
    return this.#scopeOf(path.dirname(file)).packages
  }

  resolve(written: string, folder: string): string[] {
    if (NO_MODULE.test(written)) return []
    const specifier = plainPathOf(written)
    if (!RELATIVE.test(specifier)) return this.#scopeOf(folder).resolve(specifier)
    return this.#filesAt(
      path.join(folder, /(?:^|\/)\.\.?$/.test(specifier) ? `${specifier}/` : specifier),
    )
  }

  #isOwn(file: string): boolean {
    return isInside(file, this.#root) && !isInstalled(file, this.#root)
  }

  /** The packages of the project that a name may mean, or `undefined` if nothing knows the name. */
  #packagesNamed(name: string, { folder, packages }: Scope): Package[] | undefined {
    const own = packages.filter(each => each.name === name)
    if (own.length > 0) return own
    const user = packages.find(each => each.versionOf(name) !== undefined)
    const version = user?.versionOf(name) ?? ''
    const place = /^(?:file:|link:|portal:|workspace:(?=\.))(.+)/.exec(version)?.[1]
    const folders = foldersUpTo(this.#root, folder)
    const places = place
      ? [path.resolve(user!.folder, place)]
      : folders.map(each => childOf(each, path.join('node_modules', name)))
    const [found] = firstFound(places, each => [this.#disk.realPathOf(each) ?? []].flat())
    if (found && this.#isOwn(found)) return [this.#packageIn(found) ?? []].flat()
    // The files need no listing to tell that a package comes from a registry.
    const isForeign = found ?? (user && !folders.some(each => this.#isWorkspace(each)))
    if (isForeign && !version.startsWith('workspace:')) return []
    const realName = /^workspace:(.+)@/.exec(version)?.[1] ?? name
    return this.#packagesByName().get(realName) ?? (user && [])
  }

  /** An alias that only a bundler knows may mean any file whose path ends so. */
  #resolveAlias(specifier: string): string[] {
    if (VIRTUAL.test(specifier) || !/^[#$~]|^@\w*$|\//.test(specifier)) return []
    const whole = specifier.replace(/^[#$@~]*\/?/, '') || 'index'
    const rest = /^[#$~]\w[^/]*\/(.+)/.exec(specifier)?.[1]
    return firstFound(rest ? [whole, rest] : [whole], ending => this.#modules.endingIn(ending))
  }

  #resolveName(specifier: string, scope: Scope): string[] {
    const aliased = firstFound(scope.aliases(), all =>
      all.flatMap(aliases => aliases(specifier)).flatMap(target => this.#resolveTarget(target)),
    )
    if (aliased.length > 0 || /^\w{2,}:/.test(specifier)) return aliased
    const [nearest] = scope.packages
    const targets = specifier.startsWith('#') ? nearest?.imported(specifier) : undefined
    if (!targets?.length)
      return this.#resolvePackage(specifier, scope) ?? this.#resolveAlias(specifier)
    return targets.flatMap(target =>
      RELATIVE.test(target)
        ? nearest!.filesAt(target)
        : (this.#resolvePackage(target, scope) ?? []),
    )
  }

  #resolvePackage(specifier: string, scope: Scope): string[] | undefined {
    const [, name, subpath = ''] = /^((?:@\w[^/]*\/)?\w[^/]*)(\/.*)?$/.exec(specifier) ?? []
    if (name === undefined) return undefined
    if (BUILTIN_MODULES.has(name) && /^(?:$|\/(?:posix|promises|strict|web)$)/.test(subpath))
      return []
    return this.#packagesNamed(name, scope)?.flatMap(each => each.exported(`.${subpath}`))
  }

  /** What a tsconfig points at may be a build, too. */
  #resolveTarget(target: string): string[] {
    if (isInstalled(target, this.#root)) return []
    const isBuild =
      this.#isOwn(target) && /[/\\](?:build|dist)(?:[/\\]|$)/.test(target.slice(this.#root.length))
    const sources = isBuild ? this.packagesAround(target)[0]?.filesAt(target) : undefined
    return [...this.#filesAt(target), ...(sources ?? [])]
  }
}

/** Without webpack's loaders or a query, and with a `*` for each wildcard of a glob. */
function plainPathOf(specifier: string): string {
  if (!/[!*?{]/.test(specifier)) return specifier
  const plain = specifier.replace(/[!*+?@]\([^)]*\)|\{[^}]*\}/g, '*').replace(/^.*!/, '')
  if (!plain.includes('*')) return plain.replace(/\?.*/, '')
  return plain.replace(/\?(?:\w+=|\*).*/, '').replace(/\*\*\/|\[[^\]]*\]|\([^)]*\)|\?/g, '*')
}
