// Writes samples of what the committed dist/ stores, into the new folder of samples/ that the argument names.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import teardown from '../../support/global-teardown.js'
import { SCENES } from './samples/scenes.js'
import { freeze, SAMPLES } from './samples/store.js'

const [release] = process.argv.slice(2)
if (!release) throw new Error('Name the release, as in: add-samples.js v1.2.0')

const samples = []
for (const [name, play] of Object.entries(SCENES)) samples.push([name, await freeze(await play())])
mkdirSync(join(SAMPLES, release))
for (const [name, text] of samples) writeFileSync(join(SAMPLES, release, `${name}.yml`), text)
await teardown()
