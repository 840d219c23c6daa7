// How each sample is made: the committed dist/ runs, and leaves a project in the state that the sample is named for.
import { join } from 'node:path'
import { faultyGit } from '../../../support/git-faults.js'
import { startGitHub } from '../../../support/github/index.js'
import { NODE, REPOSITORY_ROOT } from '../../../support/product.js'
import { createProject } from '../../../support/project.js'
import { run, tempDir } from '../../../support/sandbox.js'
import { widget } from '../../../support/widget.js'

// Already the next day in Tokyo.
const WHEN = ['--date', '2026-03-31T23:30:00Z', '--time-zone', 'Asia/Tokyo']

const STEP = `const fs = require('fs')
const { env } = process
const step = process.argv[2]
if (env.FAIL === step) process.exit(1)
const read = (path) => (fs.existsSync(path) ? fs.readFileSync(path, 'utf8') : undefined)
const files = { notes: read(env.NEXTCUT_NOTES_FILE), manifest: read('package.json'), changelog: read('CHANGELOG.md') }
const variables = Object.entries(env).filter(([name]) => name.startsWith('NEXTCUT_'))
fs.appendFileSync(env.STEP_LOG, JSON.stringify({ step, ...files, ...Object.fromEntries(variables) }) + '\\n')
`
const upload = (script = 'step.cjs') => `[Run::Release / upload]\nrun = node ${script} upload\n`
const UPLOADS = { 'step.cjs': STEP, 'nextcut.ini': upload() }
const FAILING = { env: { FAIL: 'upload' }, ends: 3 }

const PERL_MODULE = "package Widget;\n# ABSTRACT: Turns gears\nour $VERSION = 'v1.2.3';\n1;\n"
const DIST_INI = 'name = Widget\nauthor = A. Author <author@example.com>\nlicense = MIT\ncopyright_holder = A. Author\n'

/** `ends` is the exit code or the signal that the scene needs. */
async function nextcut(project, args, { env, ends = 0 } = {}) {
  const { code, signal, stdout, stderr } = await run(NODE, [join(REPOSITORY_ROOT, 'dist/cli.js'), ...args], {
    cwd: project.dir,
    home: project.home,
    env: { ...project.github?.env, STEP_LOG: join(tempDir('steps'), 'log'), ...env },
  })
  if ((signal ?? code) !== ends) throw new Error(`nextcut ended with ${signal ?? code}:\n${stdout}${stderr}`)
  return project
}

const release = (project, args = [], options = {}) => nextcut(project, ['release', ...WHEN, ...args], options)
const killedAt = (fault) => ({ env: faultyGit(fault).env, ends: 'SIGKILL' })

// nextcut's rehearsals and marks are pushes too.
const atReleasePush = (script) => ({
  always: `case "$*" in *--dry-run*) ;; push*refs/tags/v1.3.0*) ${script}; kill -KILL $PPID; exit 1 ;; esac`,
})

async function monorepo(files, github) {
  const manifest = (fields) => `${JSON.stringify({ version: '1.0.0', ...fields })}\n`
  const project = await createProject({
    github,
    tag: 'axle@1.0.0',
    files: {
      'package.json': manifest({ private: true, workspaces: ['packages/*'] }),
      'packages/axle/package.json': manifest({ name: 'axle' }),
      'packages/big-wheel/package.json': manifest({ name: 'big-wheel' }),
      ...files,
    },
  })
  await project.tag('big-wheel@1.0.0')
  await project.commit('fix: straighten the axle', { 'packages/axle/index.js': '' })
  await project.commit('feat: add spokes', { 'packages/big-wheel/index.js': '' })
  await project.push()
  return project
}

async function perl(config, files) {
  const project = await createProject({
    tag: 'v1.2.3',
    files: { 'dist.ini': `${DIST_INI}${config}`, 'lib/Widget.pm': PERL_MODULE, ...files },
  })
  await project.commit('feat: add gears')
  await project.push()
  return project
}

async function baked(project, args, files) {
  await nextcut(project, ['bake', ...args])
  await project.commit('Bake the config', files)
  await project.push()
  return project
}

async function bakedWidget(output) {
  const config = '[Git::Commit]\ncommit_msg = Ship %v\n[Stamp / docs]\nfile = VERSION.txt\n'
  const project = await widget({
    files: { 'nextcut.ini': config + upload(), 'step.cjs': STEP, 'VERSION.txt': '1.2.3\n' },
  })
  return baked(
    project,
    ['--time-zone', 'Asia/Tokyo', '--output', output],
    output === 'nextcut.ini' ? {} : { 'nextcut.ini': null },
  )
}

export const SCENES = {
  async finished() {
    const plugin = `export default {
  name: 'After',
  followUp: ({ version }) => ({ edits: [{ path: 'after.txt', text: version }], message: 'fix: move on' }),
}\n`
    return release(
      await widget({ files: { ...UPLOADS, 'after.mjs': plugin, 'nextcut.ini': `${upload()}[=./after.mjs]\n` } }),
    )
  },

  async unfinished() {
    const project = await widget({ onGitHub: true, files: { ...UPLOADS, 'widget.txt': 'The asset.\n' } })
    project.github.intercept(({ route }) => route === 'POST /repos/{owner}/{repo}/releases' && { status: 403 })
    return release(project, ['--draft', '--assets', 'widget.txt'], { ends: 3 })
  },

  'unfinished-mode-tag': async () => release(await widget({ files: UPLOADS }), ['--mode', 'tag'], FAILING),

  'unfinished-monorepo': async () =>
    release(await monorepo({ 'step.cjs': STEP, 'nextcut.ini': upload('../../step.cjs') }), [], FAILING),

  'unfinished-perl-trial': async () =>
    release(
      await perl(`[@Auto]\n[Git::Tag]\ntag_format = v%V\n${upload()}`, { 'step.cjs': STEP }),
      ['--trial', '--release-as', 'v1.2.4'],
      FAILING,
    ),

  async marks() {
    const config = [
      '[Run::Release]\nrun = node step.cjs done',
      '[Run::Release / crates.io é]\nrun = node step.cjs begun',
      '[Run::AfterRelease]\nrun = node step.cjs untouched\n',
    ].join('\n')
    const project = await widget({ files: { 'step.cjs': STEP, 'nextcut.ini': config } })
    return release(project, [], { env: { FAIL: 'begun' }, ends: 3 })
  },

  'pull-request': async () => release(await widget({ onGitHub: true }), ['--mode', 'pr']),

  'pull-request-monorepo': async () => release(await monorepo({}, await startGitHub()), ['--mode', 'pr']),

  'killed-before-commit': async () =>
    release(await widget({ files: UPLOADS }), [], killedAt({ at: 'commit-tree#1', fault: 'kill' })),

  'killed-before-push': async () => release(await widget({ files: UPLOADS }), [], killedAt(atReleasePush(':'))),

  'killed-after-push': async () =>
    release(await widget({ files: UPLOADS }), [], killedAt(atReleasePush('"$real" "$@"'))),

  async 'killed-at-older-tag'() {
    const project = await release(await widget({ files: UPLOADS }), [], FAILING)
    await project.commit('docs: say more', { 'README.md': 'More.\n' })
    await project.push()
    return nextcut(project, ['resume', 'v1.3.0'], killedAt({ at: 'checkout#1', fault: 'kill' }))
  },

  'baked-ini': () => bakedWidget('nextcut.ini'),

  'baked-yaml': () => bakedWidget('nextcut.yml'),

  'baked-dist-ini': async () =>
    baked(await perl('[@Basic]\n[Git::NextVersion]\n[MetaJSON]\n'), ['--output', 'dist.ini']),
}
