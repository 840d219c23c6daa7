// A user's plugin that takes part in everything, and writes down the fields of what it is given. Each place
// is named by its path in the type declarations.
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const NESTED = ['files', 'dist', 'history', 'moment', 'scheme', 'build', 'github', 'workspace']

function fieldsOf(value) {
  if (!value || value === Object.prototype) return []
  const own = Object.getOwnPropertyNames(value).filter((name) => name !== 'constructor')
  return [...own, ...fieldsOf(Object.getPrototypeOf(value))]
}

function note(place, fields) {
  appendFileSync(process.env.PROBE_LOG, `${JSON.stringify([place, fields])}\n`)
}

function see(place, context) {
  note(place, fieldsOf(context))
  for (const name of NESTED) if (context[name]) note(`${place}.${name}`, fieldsOf(context[name]))
}

const seeing = (place, answer) => (context) => (see(place, context), answer)
const step = (phase, more) => ({ step: { title: phase, run: seeing(`Plugin.${phase}().step.run(0)`), ...more } })
const publishStep = (phase) =>
  step(phase, {
    isDone: async (context) => seeing(`Plugin.${phase}().step.isDone(0)`, false)(context),
    access: {
      subject: phase,
      verify: async (context) => seeing(`Plugin.${phase}().step.access.verify(0)`, [])(context),
    },
    prepare: { title: `Prepare ${phase}`, run: seeing(`Plugin.${phase}().step.prepare.run(0)`) },
  })

const ASSEMBLY = {
  gather: { add: [{ path: 'made.txt', make: seeing('Plugin.gather().add.make(0)', 'made\n') }] },
  prune: undefined,
  munge: undefined,
  prereqs: undefined,
  meta: undefined,
}

const ANSWERS = {
  describe: undefined,
  inspect: undefined,
  pending: undefined,
  version: { version: '1.3.0', reasons: ['The probe says so.'] },
  notes: undefined,
  edit: undefined,
  check: { problems: [{ level: 'notice', code: 'probe', message: 'Seen.', help: 'None.', file: 'a', line: 1 }] },
  beforeBuild: step('beforeBuild'),
  afterBuild: step('afterBuild'),
  test: step('test'),
  beforeRelease: step('beforeRelease'),
  confirm: undefined,
  commit: undefined,
  tag: undefined,
  followUp: { edits: [{ path: 'after.txt', text: 'after\n' }], message: 'Follow up' },
  push: undefined,
  publish: publishStep('publish'),
  afterRelease: publishStep('afterRelease'),
  announce: step('announce'),
}

const phases = (answers) =>
  Object.fromEntries(
    Object.entries(answers).map(([phase, answer]) => [
      phase,
      (context, settings, section) => {
        note('phases', [phase])
        note(`Plugin.${phase}(2)`, fieldsOf(section))
        return seeing(`Plugin.${phase}(0)`, answer)(context)
      },
    ]),
  )

/** A `build` step stands in for the five phases of assembly, so one run cannot show both. */
function build(context) {
  note('phases', ['build'])
  see('Plugin.build(0)', context)
  const folder = join(context.directory, context.build.folder)
  return step('build', {
    run(stepContext) {
      see('Plugin.build().step.run(0)', stepContext)
      mkdirSync(folder, { recursive: true })
      writeFileSync(join(folder, 'made.txt'), 'made\n')
    },
  })
}

export default {
  name: 'Probe',
  ...phases(ANSWERS),
  ...(process.env.PROBE_BUILDS ? { build } : phases(ASSEMBLY)),
  finder: seeing('Plugin.finder(0)', []),
  commands: { probe: { description: 'Looks at its context', run: seeing('CommandContext') } },
}
