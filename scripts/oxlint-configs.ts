// The shipped configs as files for `extends` in an `.oxlintrc.json`.

import fs from 'node:fs'
import path from 'node:path'

import { configs, meta } from '../index.ts'

export function writeOxlintConfigs(folder: string): void {
  fs.mkdirSync(folder, { recursive: true })
  for (const [name, { rules }] of Object.entries(configs)) {
    if (name.endsWith('-legacy')) continue
    const config = {
      jsPlugins: [{ name: meta.namespace, specifier: '../dist/index.js' }],
      // Without this, oxlint adds its default plugins to those that the user chose.
      plugins: [],
      rules,
    }
    fs.writeFileSync(path.join(folder, `${name}.json`), `${JSON.stringify(config, null, 2)}\n`)
  }
}
