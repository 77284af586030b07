// JSON and YAML files.

import type { Row } from '../row.ts'

import { PACKAGE_JSON } from '../../../source/data/data-file.ts'
import { all, samePackage } from '../keepers.ts'
import { FIRST_WINS } from './common.ts'

const IN_DATA = {
  in: ['data'],
  keep: all,
  stays: 'All keys',
  why: FIRST_WINS,
} satisfies Partial<Row>

export const DATA_FILES: Row[] = [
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
