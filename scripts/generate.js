// Writes the files and tables that come from the source. With --check, only says which are stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { actionYml } from './generate/action.js'
import { jsonSchema, pluginReference, profileReference, rootKeysTable, stashesTable } from './generate/config.js'
import { actionInputsTable, cliFlagsTable, commandsTable, optionsTable, outputsTable } from './generate/options.js'
import { problemTables } from './generate/problems.js'

// An entry with a `region` fills the lines between <!-- generated: REGION --> and <!-- end: REGION -->.
const GENERATED = [
  { file: 'action.yml', render: actionYml },
  { file: 'nextcut.schema.json', render: jsonSchema },
  { file: 'docs/plugins.md', render: pluginReference },
  { file: 'docs/config.md', region: 'root-keys', render: rootKeysTable },
  { file: 'docs/config.md', region: 'stashes', render: stashesTable },
  { file: 'docs/starting.md', region: 'profile', render: profileReference },
  { file: 'docs/options.md', region: 'options', render: optionsTable },
  { file: 'docs/options.md', region: 'action-inputs', render: actionInputsTable },
  { file: 'docs/options.md', region: 'outputs', render: outputsTable },
  { file: 'docs/options.md', region: 'commands', render: commandsTable },
  { file: 'docs/options.md', region: 'cli-flags', render: cliFlagsTable },
  { file: 'docs/problems.md', region: 'problems', render: problemTables },
]

function fill(text, { file, region }, content) {
  const opening = `<!-- generated: ${region} -->\n`
  const start = text.indexOf(opening)
  const end = text.indexOf(`<!-- end: ${region} -->`, start)
  if (start === -1 || end === -1) throw new Error(`${file} has no region named ${region}.`)
  return `${text.slice(0, start)}${opening}\n${content}\n\n${text.slice(end)}`
}

const { values } = parseArgs({ options: { check: { type: 'boolean' }, root: { type: 'string' } } })
const root = values.root ?? resolve(import.meta.dirname, '..')

for (const entry of GENERATED) {
  const path = resolve(root, entry.file)
  const before = existsSync(path) ? readFileSync(path, 'utf8') : ''
  const content = await entry.render()
  const after = entry.region ? fill(before, entry, content) : content
  if (after === before) continue
  const name = entry.region ? `${entry.file} (${entry.region})` : entry.file
  if (values.check) {
    console.error(`${name} is stale. Run: npm run generate`)
    process.exitCode = 1
  } else {
    writeFileSync(path, after)
    console.log(`Wrote ${name}`)
  }
}
