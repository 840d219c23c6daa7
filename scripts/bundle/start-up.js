// What makes the bundle start quickly.
import { isBuiltin } from 'node:module'

const IN_EVERY_PLAN = ['cli/start', 'cli/commands/release', 'ecosystems/npm/manifest', 'ecosystems/npm/workspace']

/** These, and all that they import, share one chunk: Node takes longer to find a hundred files than to read them. */
export const isInEveryPlan = new RegExp(`/src/(${IN_EVERY_PLAN.join('|')})\\.ts$`.replaceAll('/', '[\\\\/]'))

const PREFIX = '\0builtin:'

/** To import one of Node's own modules loads all that it could ever need. To ask for it loads only what is used. */
export const nodeModulesUnwrapped = {
  name: 'node-modules-unwrapped',
  resolveId: {
    filter: { id: /^(node:)?[a-z_\d]+(\/[a-z]+)?$/ },
    handler: (id) => (isBuiltin(id) ? { id: PREFIX + id.replace(/^node:/, ''), moduleSideEffects: false } : null),
  },
  load: {
    filter: { id: new RegExp(`^${PREFIX}`) },
    handler: (id) => `module.exports = process.getBuiltinModule('node:${id.slice(PREFIX.length)}')`,
  },
}
