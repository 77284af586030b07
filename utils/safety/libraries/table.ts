// The places where a library reads the order of a list. The manual's table is made from these rows.

import type { Row } from './row.ts'

import { PACKAGE_JSON } from '../../source/data/data-file.ts'
import {
  ahead,
  all,
  among,
  barriers,
  between,
  overlappingBlocks,
  prefixes,
  sameCssProperty,
  samePackage,
} from './keepers.ts'
import { overlappingRoutes } from './routes.ts'
import {
  areDirections,
  areExportConditions,
  areFormatHandlers,
  isBoundStyleSheet,
  isLocalStarExport,
  isReadByMock,
  loadsModule,
  resetsAllStyles,
  someValueCalls,
  stylesQuery,
  stylesState,
  stylesVariant,
} from './shapes.ts'

const FIRST_WINS = 'the first that fits wins'
const LATER_RULE_WINS = 'in CSS, the later of two rules wins'

const COLUMNS = {
  in: ['object'],
  keep: all,
  stays: 'All keys',
  why: 'the keys are the columns of a sort order or an index',
} satisfies Partial<Row>
const ALL_KEYS = { in: ['object'], keep: all, stays: 'All keys' } satisfies Partial<Row>
const CASCADE = {
  in: ['object', 'props'],
  library: 'CSS',
  stays: 'These, among themselves',
  why: LATER_RULE_WINS,
} satisfies Partial<Row>

const ALIASES = {
  in: ['object'],
  keep: prefixes('/', /^\^|[$]$|[(*\\]/),
  stays: 'Two keys such as `a` and `a/b`. Nothing crosses a pattern',
  why: FIRST_WINS,
} satisfies Partial<Row>
const PROXIES = {
  in: ['object'],
  keep: prefixes('', /^\^/),
  stays: 'Two keys, if one starts with the other. Nothing crosses a `^` key',
  when: items => items.some(({ key }) => /^[/^]/.test(key)),
  why: FIRST_WINS,
} satisfies Partial<Row>

const DIRECTIONS =
  "if every value is a direction, such as `1`, `'asc'`, `Order.DESC` or `sortOrder`"

const IN_DATA = {
  in: ['data'],
  keep: all,
  stays: 'All keys',
  why: FIRST_WINS,
} satisfies Partial<Row>

export const LIBRARY_ROWS: Row[] = [
  { ...COLUMNS, call: /\.sort$/, library: 'MongoDB, Mongoose', place: 'The argument of `.sort`' },
  { ...COLUMNS, library: 'MongoDB, Mongoose', path: /^\$sort$/, place: 'The value of `$sort`' },
  {
    ...COLUMNS,
    call: /\.(?:createIndex|dropIndex|ensureIndex|hint|index|orderBy)$/,
    library: 'MongoDB, Mongoose, TypeORM, MikroORM',
    path: /^/,
    place: `The first argument of \`.index\`, \`.createIndex\`, \`.dropIndex\`, \`.ensureIndex\`, \`.hint\` or \`.orderBy\`, ${DIRECTIONS}`,
    when: areDirections,
  },
  {
    ...COLUMNS,
    library: 'MongoDB, Mongoose, TypeORM, MikroORM',
    path: /^(?:hint|key)$|^(?:order|sort)(?:By)?(?:$|\/)/,
    place: `The value of \`sort\`, \`sortBy\`, \`order\`, \`orderBy\`, \`hint\` or \`key\`, ${DIRECTIONS}`,
    when: areDirections,
  },

  { ...ALIASES, library: 'webpack, Vite, Rollup', path: /^alias$/, place: 'The value of `alias`' },
  {
    ...ALIASES,
    call: /^@rollup\/plugin-alias$/,
    library: 'Rollup',
    path: /^entries$/,
    place: '`entries` in the argument of `@rollup/plugin-alias`',
  },
  {
    ...PROXIES,
    library: 'Vite, webpack, Nitro, http-proxy-middleware',
    path: /^(?:devProxy|pathRewrite|proxy|router)$/,
    place:
      'The value of `proxy`, `devProxy`, `pathRewrite` or `router`, with keys that start with `/` or `^`',
  },
  {
    ...PROXIES,
    file: /(?:^|[/\\])proxy\.conf(?:ig)?\.[^/\\]*$/,
    library: 'Angular',
    place: 'An object in `proxy.conf.*`, with keys that start with `/` or `^`',
  },
  {
    ...ALL_KEYS,
    library: 'Jest',
    path: /^transform$/,
    place: 'The value of `transform`, with keys that are patterns',
    when: items => items.some(({ key }) => /^\^|\\\.|[$]$/.test(key)),
    why: FIRST_WINS,
  },
  {
    ...ALL_KEYS,
    library: 'Jest',
    path: /^moduleNameMapper$/,
    place: 'The value of `moduleNameMapper`',
    why: FIRST_WINS,
  },
  {
    ...ALL_KEYS,
    library: 'Node.js',
    path: /^(?:exports|imports)(?:$|\/)/,
    place:
      'An object under `exports` or `imports`, with two conditions such as `types`, `import`, `node` or `default`',
    when: areExportConditions,
    why: FIRST_WINS,
  },
  {
    ...ALL_KEYS,
    call: /\.format$/,
    library: 'Express',
    place:
      'The only argument of `.format`, with functions under keys such as `json` or `text/html`',
    when: areFormatHandlers,
    why: FIRST_WINS,
  },
  {
    in: ['class'],
    keep: overlappingRoutes,
    library: 'NestJS, Ts.ED',
    place: 'Methods under `@Get`, `@Post` and the other verbs, or `@All`',
    stays: 'Two whose routes can fit one request',
    why: 'the first route that fits a request answers it',
  },

  {
    ...ALL_KEYS,
    file: /(?:^|[/\\])(?:postcss\.config\.|\.postcssrc)[^/\\]*$/,
    library: 'PostCSS',
    path: /^plugins$/,
    place: '`plugins` in `postcss.config.*` or `.postcssrc*`',
    why: 'the plugins run in this order',
  },
  {
    ...ALL_KEYS,
    library: 'PostCSS',
    path: /^postcss(?:Options)?\/plugins$/,
    place: '`plugins` under `postcss` or `postcssOptions`',
    why: 'the plugins run in this order',
  },
  {
    ...ALL_KEYS,
    library: 'Tailwind CSS',
    path: /^theme\/(?:extend\/)?screens$/,
    place: '`screens` under `theme` or `theme.extend`',
    why: LATER_RULE_WINS,
  },
  {
    ...ALL_KEYS,
    library: 'oclif',
    path: /^args$/,
    place: '`args` whose values call `Args` from `@oclif/core`',
    when: someValueCalls(/^@oclif\/core\.Args\./),
    why: 'they are the positions of the arguments',
  },
  {
    ...ALL_KEYS,
    call: /^@clack\/prompts\.group$/,
    library: 'Clack',
    place: 'The first argument of `group` from `@clack/prompts`',
    why: 'the questions are asked in this order',
  },
  {
    ...ALL_KEYS,
    call: /^async[./](?:parallelLimit|series)$/,
    library: 'async',
    place: 'The first argument of `series` or `parallelLimit` from `async`',
    why: 'the tasks run in this order',
  },
  {
    ...ALL_KEYS,
    call: /^moo\.compile$/,
    library: 'moo',
    place: 'The argument of `compile` from `moo`',
    why: FIRST_WINS,
  },
  {
    ...ALL_KEYS,
    call: /^moo\.states$/,
    library: 'moo',
    path: /^[^/]*$/,
    place: 'The argument of `states` from `moo`, and each state',
    why: FIRST_WINS,
  },
  {
    ...ALL_KEYS,
    call: /^globalThis\.grammar$/,
    library: 'tree-sitter',
    path: /^rules$/,
    place: '`rules` in the argument of the global `grammar`',
    why: 'the first rule is the start, and earlier tokens win',
  },
  {
    ...ALL_KEYS,
    call: /(?:^|\.)create\w*Navigator$/,
    library: 'React Navigation',
    path: /^(?:groups|(?:groups\/[^/]*\/)?screens)$/,
    place: '`screens` and `groups` in the argument of `create…Navigator`',
    why: 'the screens are shown in this order',
  },

  {
    ...CASCADE,
    keep: sameCssProperty,
    place:
      'Two keys or props that set one property, such as `margin` and `marginTop`, or `py` and `pt`',
    stays: 'That pair',
    why: 'both set one CSS property, and the later wins',
  },
  {
    ...CASCADE,
    in: ['object'],
    keep: among(stylesQuery),
    place:
      'Keys with `@media`, `@container`, `@supports`, `@layer` or a test such as `(min-width: 40em)`, and computed keys such as `breakpoints.up(…)`, `media.wide` or `mq(…)`',
  },
  {
    ...CASCADE,
    in: ['object'],
    keep: barriers(resetsAllStyles),
    place: "`all` with a value such as `'unset'`",
    stays: 'Nothing crosses it',
    why: 'it resets the CSS properties before it',
  },
  {
    ...CASCADE,
    keep: among(stylesState),
    place: 'Keys with a pseudo-class, such as `&:hover`, and keys or props such as `_hover`',
  },
  {
    ...CASCADE,
    in: ['object'],
    keep: overlappingBlocks(stylesVariant),
    place: 'Keys such as `&.active` or `&[open]`, and those with a pseudo-class',
    stays: 'Two that may set one property',
  },
  {
    ...CASCADE,
    in: ['imports'],
    keep: among(isBoundStyleSheet),
    place: 'Imports of style sheets with a binding, such as CSS modules',
  },

  {
    in: ['decorators'],
    keep: barriers(/^sequelize-typescript\.Column$/),
    library: 'sequelize-typescript',
    place: '`@Column`',
    stays: 'Nothing crosses it',
    why: 'the other decorators need the column that it defines',
  },
  {
    in: ['decorators'],
    keep: barriers(/^mobx-react\.observer$/),
    library: 'MobX',
    place: '`@observer` from `mobx-react`',
    stays: 'Nothing crosses it',
    why: 'it has to get the class as it is written',
  },
  {
    in: ['imports'],
    keep: ahead(isReadByMock, loadsModule),
    library: 'Vitest, Jest',
    place: 'An import that the factory of `vi.mock` or `jest.mock` reads',
    stays: 'It stays ahead of the later imports',
    why: 'a later import may run the mock factory that reads it',
  },
  {
    file: /(?:^|[/\\])internals?\.[cm]?[jt]s$/,
    in: ['exports'],
    keep: among(isLocalStarExport),
    library: 'A convention for cycles',
    place: 'The `export *` of local modules in a file named `internal` or `internals`',
    stays: 'These, among themselves',
    why: 'a file of this name sets the order in which modules are loaded',
  },
  {
    in: ['props'],
    keep: between(/^(?:loading|sizes)$/, /^src(?:[sS]et)?$/),
    library: 'Browsers',
    path: /^img$/,
    place: 'The props of `<img>`',
    stays: '`loading` and `sizes`, relative to `src` and `srcSet`',
    why: 'a browser may start to load as soon as it has the source',
  },
  {
    file: /\.astro(?:$|[/\\])/,
    in: ['props'],
    keep: among(/^class(?::list)?$/),
    library: 'Astro',
    place: '`class` and `class:list`',
    stays: 'That pair',
    why: 'both set the same attribute',
  },
  {
    file: /\.astro(?:$|[/\\])/,
    in: ['props'],
    keep: among(/^set:(?:html|text)$/),
    library: 'Astro',
    place: '`set:text` and `set:html`',
    stays: 'That pair',
    why: 'both set the content',
  },

  {
    ...IN_DATA,
    library: 'webpack, Vite, Parcel',
    path: /(?:^|\/)alias$/,
    place: 'In JSON and YAML, the value of `alias`',
  },
  {
    ...IN_DATA,
    file: PACKAGE_JSON,
    library: 'Node.js, TypeScript',
    path: /^(?:publishConfig\/)?(?:exports|imports|typesVersions)(?:$|\/)/,
    place: '`exports`, `imports` and `typesVersions` in `package.json`, also under `publishConfig`',
    stays: 'All keys, and all inside',
  },
  {
    ...IN_DATA,
    file: PACKAGE_JSON,
    library: 'npm-run-all, pnpm',
    path: /^scripts$/,
    place: '`scripts` in `package.json`',
    why: 'scripts that are picked by a pattern run in this order',
  },
  {
    ...IN_DATA,
    file: /(?:^|[/\\])(?:package\.json|pnpm-workspace\.yaml)$/,
    keep: samePackage,
    library: 'npm, pnpm, Yarn',
    path: /^(?:(?:pnpm\/)?overrides|resolutions)(?:$|\/)/,
    place: '`overrides` and `resolutions` in `package.json` and `pnpm-workspace.yaml`',
    stays: 'Two keys for one package',
  },
  {
    ...IN_DATA,
    file: /(?:^|[/\\])\.github[/\\]workflows[/\\][^/\\]+$/,
    library: 'GitHub Actions',
    path: /^jobs\/[^/]*\/strategy\/matrix(?:$|\/)/,
    place: '`strategy.matrix` of a job in `.github/workflows/`',
    stays: 'All keys, and all inside',
    why: 'it orders the jobs, and the values in their names',
  },
  {
    ...IN_DATA,
    file: /(?:^|[/\\])dependabot\.ya?ml$/,
    library: 'Dependabot',
    path: /^updates\/\d+\/groups$/,
    place: '`groups` of an update in `dependabot.yml`',
  },
]
