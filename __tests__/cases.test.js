import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { checkCase, findCases } from './support/cases.js'

const root = fileURLToPath(new URL('cases', import.meta.url))

test.concurrent.each(findCases(root))('%s', (name) => checkCase(join(root, name)))
