import { expect, it } from 'vitest'

import { eslintConfig, projectsIn, start } from '../support/project.ts'

const project = projectsIn('undoers')

async function warningsFor(configs) {
  const texts = Object.entries(configs).map(([file, value]) => [file, JSON.stringify(value)])
  const cwd = project({ ...eslintConfig(), 'src/a.js': '', ...Object.fromEntries(texts) })
  const { output, status } = await start(cwd, 'init', '--dry-run').ended
  expect(status, output).toBe(0)
  return output.split('Warnings:')[1]?.replaceAll(/\s+/g, ' ').replaceAll('\\', '/')
}

it('names each sorter with its file and the cure', async () => {
  const warnings = await warningsFor({
    '.oxfmtrc.json': { sortImports: {} },
    '.vscode/settings.json': {
      '[typescript]': { 'editor.codeActionsOnSave': ['source.organizeImports'] },
    },
    'biome.json': { assist: { actions: { source: { useSortedKeys: 'on' } } } },
    'src/.prettierrc': { plugins: ['prettier-plugin-organize-imports'] },
  })
  for (const pattern of [
    /src\/\.prettierrc: prettier-plugin-organize-imports [^:]*Remove/,
    /\.oxfmtrc\.json: oxfmt's `sortImports` [^:]*Remove/,
    /\.oxfmtrc\.json: oxfmt's `sortPackageJson` .*set it to false/,
    /biome\.json: [^:]*organizeImports` to "off"/,
    /biome\.json: [^:]*useSortedKeys` to "off"/,
    /\.vscode\/settings\.json: [^:]*`source\.organizeImports`[^:]*Remove/,
  ])
    expect(warnings).toMatch(pattern)
})

it('names none that is off, or that sorts what no rule does', async () => {
  const warnings = await warningsFor({
    '.oxfmtrc.json': { sortPackageJson: false },
    '.prettierrc': { plugins: ['prettier-plugin-tailwindcss'] },
    '.vscode/settings.json': { 'editor.codeActionsOnSave': { 'source.organizeImports': 'never' } },
    'biome.json': { assist: { enabled: false } },
  })
  expect(warnings).toBeUndefined()
})
