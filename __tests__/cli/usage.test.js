import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { OPTIONS } from '../../src/api/options.ts'
import { productDir } from '../support/product.js'
import { releasableProject } from './sample.js'

let project
beforeAll(async () => {
  project = await releasableProject()
})

test.each([[[]], [['--help']], [['help']], [['release', '-h']]])('%j prints help with every option', async (args) => {
  const { code, stdout, stderr } = await project.nextcut(args)
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  for (const name of [...Object.keys(OPTIONS), 'dry-run', 'json', 'yes']) expect(stdout).toContain(`--${name}`)
})

test("--version prints the package's version, and the bundle can be a bin", async () => {
  const dir = await productDir()
  const { version } = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'))
  expect(await project.nextcut(['--version'])).toMatchObject({ code: 0, stdout: `${version}\n` })
  expect(readFileSync(join(dir, 'dist/cli.js'), 'utf8').split('\n')[0]).toBe('#!/usr/bin/env node')
})

test.each([
  [['next'], '1.3.0'],
  [['next', '--bump', 'major'], '2.0.0'],
  [['--bump=major', 'next'], '2.0.0'],
  [['--bump', 'patch', 'next', '--bump', 'major'], '2.0.0'],
  [['next', '--bump', ''], '1.3.0'],
  [['next', '--release-as', '4.0.0', '--no-draft'], '4.0.0'],
])('%j prints %s alone', async (args, version) => {
  expect(await project.nextcut(args)).toMatchObject({ code: 0, stdout: `${version}\n` })
})

test('-C runs in another folder', async () => {
  expect((await project.nextcut(['-C', project.dir, 'next'], { cwd: project.home })).stdout).toBe('1.3.0\n')
})

test('a list is a repeated flag', async () => {
  const { json } = await project.nextcut(['plan', '--json', '--publish', 'here', '--publish', 'there'])
  expect(json.problems.map(({ message }) => message.split('"')[1])).toEqual(['here', 'there'])
})

describe.each([
  [['relaese'], 'Did you mean release?'],
  [['plan', '--bmup', 'major'], 'Did you mean --bump?'],
  [['plan', '--bump', 'mjaor'], 'Did you mean major?'],
  [['plan', '--bump'], 'argument missing'],
  [['release', '--files', '--dry-run'], 'the value is missing'],
  [['release', 'major'], 'Too many arguments'],
  [['--yes'], 'Use plan, release'],
])('the usage error %j', (args, said) => {
  test('goes to stderr', async () => {
    expect(await project.nextcut(args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(said) })
  })

  test('is a result under --json', async () => {
    const { code, json, stderr } = await project.nextcut(['--json', ...args])
    expect({ code, stderr }).toEqual({ code: 2, stderr: '' })
    expect(json).toMatchObject({ schema: 1, status: 'refused', problems: [{ code: 'bad-option' }] })
  })
})
