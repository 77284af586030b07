// JSON and YAML files.

import type { Row } from '../row.ts'

import { PACKAGE_JSON } from '../../../source/data/data-file.ts'
import { isInOpenApiFile, isInSopsFile, isInTaskfile } from '../documents.ts'
import { all, samePackage } from '../keepers.ts'
import { overlappingPathTemplates } from '../routes.ts'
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
  {
    ...IN_DATA,
    library: 'SOPS',
    place: 'A document with `sops` at its root, and `mac` in that',
    stays: 'Everything',
    when: isInSopsFile,
    why: 'SOPS signs the values in their order, and could no longer decrypt the file',
  },
  {
    ...IN_DATA,
    library: 'Task',
    path: /(?:^|\/)(?:env|for\/matrix|vars)$/,
    place:
      '`vars`, `env` and `for.matrix` in a Taskfile, known by its name or by `version` and `tasks` at its root',
    when: isInTaskfile,
    why: 'Task works out variables from top to bottom',
  },
  {
    in: ['object'],
    keep: overlappingPathTemplates,
    library: 'OpenAPI',
    path: /^paths$/,
    place: '`paths` in a data file or a script that has the key `openapi` or `swagger`',
    stays: 'Two paths that can fit one request',
    when: isInOpenApiFile,
    why: FIRST_WINS,
  },
  {
    ...IN_DATA,
    file: /(?:^|[/\\])composer\.json$/,
    library: 'Composer',
    path: /^repositories$/,
    place: '`repositories` in `composer.json`',
    why: 'a package is taken from the first repository that has it',
  },
]
