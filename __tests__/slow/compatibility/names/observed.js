// The names that real runs show: to scripts, to a user's plugin and to commands.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createProject } from '../../../support/project.js'
import { tempDir } from '../../../support/sandbox.js'
import { widget } from '../../../support/widget.js'

const FILES = {
  'probe.mjs': readFileSync(new URL('probe.mjs', import.meta.url), 'utf8'),
  'variables.cjs': `
    const names = Object.keys(process.env).filter((name) => name.startsWith('NEXTCUT_'))
    const lines = [['variables', names], ['NEXTCUT_RELEASES', Object.keys(JSON.parse(process.env.NEXTCUT_RELEASES)[0])]]
    for (const [place, fields] of lines) {
      require('fs').appendFileSync(process.env.PROBE_LOG, JSON.stringify([process.argv[2] + ' ' + place, fields]) + '\\n')
    }`,
  'nextcut.ini': [
    '[=./probe.mjs / Probe]',
    '[TestRelease]\nrun = node --version',
    '[Templates]\nfinder = Probe',
    ...['Run::BeforeRelease', 'Run::AfterRelease'].map((name) => `[${name}]\nrun = node variables.cjs ${name}`),
  ].join('\n'),
}

const manifest = (fields) => `${JSON.stringify({ version: '1.0.0', ...fields })}\n`

export async function runs() {
  const names = {}
  const add = (place, fields) => (names[place] ??= []).push(...fields)
  const addFields = (place, value) => {
    if (Array.isArray(value)) for (const item of value) addFields(place, item)
    else if (value && typeof value === 'object') {
      add(place, Object.keys(value))
      for (const [key, inner] of Object.entries(value)) addFields(`${place}.${key}`, inner)
    }
  }
  const log = join(tempDir('probe'), 'log')
  const succeed = async (project, args, env) => {
    const { code, json, stdout, stderr } = await project.nextcut(args, { env: { PROBE_LOG: log, ...env } })
    if (code !== 0) throw new Error(`nextcut ${args.join(' ')} failed:\n${stdout}${stderr}`)
    addFields(`${args[0]} --json`, json)
  }

  const project = await widget({ onGitHub: true, files: FILES })
  await succeed(project, ['probe'])
  for (const command of ['plugins', 'bake', 'next', 'plan', 'build', 'clean'])
    await succeed(project, [command, '--json'])
  await succeed(project, ['test', '--json'], { PROBE_BUILDS: '1' })
  await succeed(project, ['release', '--json'])
  await succeed(project, ['resume', '--json', 'v1.3.0'])
  await project.github.close()

  const monorepo = await createProject({
    files: {
      'package.json': manifest({ private: true, workspaces: ['packages/*'] }),
      'packages/a/package.json': manifest({ name: 'a' }),
      'packages/b/package.json': manifest({ name: 'b' }),
    },
    tag: 'a@1.0.0',
  })
  await monorepo.tag('b@1.0.0')
  await monorepo.commit('fix: mend a', { 'packages/a/index.js': '' })
  await monorepo.push()
  await succeed(monorepo, ['plan', '--json'])
  await succeed(monorepo, ['init', '--json'])
  await succeed(monorepo, ['bake', '--json', '--output', 'baked.ini'])
  await succeed(monorepo, ['new', '--json', '--dry-run', '--profile', 'npm', 'gadget'])
  monorepo.write({ 'probe.mjs': FILES['probe.mjs'], 'nextcut.ini': '[=./probe.mjs]\n' })
  await monorepo.git('clean', '--force', '-d', '--exclude=probe.mjs', '--exclude=nextcut.ini')
  await monorepo.commit('Add the probe')
  await monorepo.push()
  await succeed(monorepo, ['plan'])
  monorepo.write({ 'nextcut.ini': '[=nextcut-plugin-absent]\n' })
  await succeed(monorepo, ['authordeps', '--json'])

  for (const line of readFileSync(log, 'utf8').trimEnd().split('\n')) add(...JSON.parse(line))
  return names
}
