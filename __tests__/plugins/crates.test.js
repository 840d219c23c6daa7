// What a plan says of crates. It starts no cargo, and asks no registry.
import { join } from 'node:path'
import { readCargoConfig } from '../../src/ecosystems/cargo/plugins/config.ts'
import { isLicenceExpression } from '../../src/ecosystems/cargo/plugins/licence.ts'
import { crateManifest } from '../support/crates.js'
import { writeFiles } from '../support/files.js'
import { tempDir } from '../support/sandbox.js'
import { errorCodes, nextcut, widget } from '../support/widget.js'
import { touch, workspace } from '../support/workspace.js'

async function plan(manifest, config = '') {
  const files = { 'package.json': null, 'Cargo.toml': manifest, 'nextcut.ini': `[Crates::Publish]\n${config}` }
  const env = { CARGO_REGISTRY_DEFAULT: undefined }
  const { steps, problems } = await nextcut(await widget({ files }), 'plan', [], { env })
  return { steps, said: problems.filter(({ code }) => code !== 'unchecked').map(({ message }) => message) }
}

test('a crate goes to crates.io, with what it inherits', async () => {
  const own = 'description.workspace = true\nlicense-file = "L"\n[dev-dependencies]\nx = { path = "x" }'
  const { steps, said } = await plan(
    `[package]\nname = "widget"\nversion = "1.2.3"\n${own}\n[workspace.package]\ndescription = "Gears"\n`,
  )
  expect([steps, said]).toEqual([expect.arrayContaining(['Publish widget 1.3.0 to crates.io']), []])
})

test('what crates.io would refuse after the push is refused in the plan, and only for crates.io', async () => {
  const manifest = `[package]
name = "widget"
version = "1.2.3"
homepage = "example.com"
keywords = ["a", "b", "c", "d", "e", "two words"]
[target.'cfg(unix)'.dependencies]
any = "*"
ours = { version = "1", registry = "work" }
`
  expect((await plan(manifest)).said.map((message) => message.replace('crates.io will not take widget: ', ''))).toEqual(
    [
      'it has no description.',
      'it has no licence.',
      'its homepage is not a web address.',
      'it has more than five keywords.',
      '"two words" is not a keyword.',
      'it takes any version of any.',
      'it needs ours from work.',
    ],
  )
  expect((await plan(manifest, 'registry = nowhere')).said).toEqual([])
})

test('a licence must be an SPDX expression, as crates.io reads one', async () => {
  const good = [
    'MIT/Apache-2.0',
    'MIT OR (Apache-2.0 AND MIT)',
    'GPL-3.0+',
    'Apache-2.0 WITH LLVM-exception or MIT',
    'LicenseRef-Ours',
    'Future-1.0',
  ]
  const bad = ['apache 2.0', 'apache-2.0', 'mit', 'BSD', 'GPLv3', 'MIT, Apache-2.0', 'MIT Apache-2.0', 'MIT OR', '(MIT']
  for (const text of [...good, ...bad])
    expect([text, await isLicenceExpression(text)]).toEqual([text, good.includes(text)])
  const manifest = crateManifest('widget', '1.2.3').replace('MIT', 'Apache 2')
  expect((await plan(manifest)).said).toEqual([expect.stringContaining('"Apache 2" is no SPDX expression')])
})

test("a crate's publish key is followed", async () => {
  const planOf = (publish, config) => plan(crateManifest('widget', '1.2.3', `publish = ${publish}`), config)
  expect((await planOf('["nowhere"]')).steps).toContain('Publish widget 1.3.0 to nowhere')
  expect((await planOf('["nowhere"]', 'registry = crates-io')).said).toEqual([
    expect.stringContaining('only to nowhere'),
  ])
  expect((await planOf('false')).said).toEqual([expect.stringContaining('is private')])
})

test("in Cargo's config the environment wins, then the nearest file, then what that includes", () => {
  const top = tempDir()
  writeFiles(top, {
    'home/.cargo/config.toml': '[registry]\ndefault = "far"\n[registries.my-work]\nindex = "sparse+http://far/"\n',
    'home/.cargo/credentials': '[registry]\ntoken = "saved"\n',
    'work/.cargo/config':
      '\uFEFFinclude = [{ path = "more.toml" }]\nregistries.my-work.index = "sparse+http://near/"\n',
    'work/.cargo/more.toml':
      '[registry]\ndefault = "my-work"\n[registries.my-work]\ncredential-provider = ["cargo:libsecret"]\n',
  })
  const read = (env) => readCargoConfig(join(top, 'work/crate'), { HOME: join(top, 'home'), ...env })
  expect(read().defaultRegistry).toBe('my-work')
  expect(read().registry('my-work')).toMatchObject({
    index: 'sparse+http://near/',
    token: undefined,
    hasProvider: true,
  })
  expect(read({ CARGO_REGISTRY_TOKEN: '' }).registry('crates-io')).toMatchObject({ token: 'saved', hasProvider: false })
  expect(read({ CARGO_REGISTRIES_MY_WORK_TOKEN: 'given' }).registry('my-work').token).toBe('given')
})

test('in a workspace a package that is no crate is passed over, but not where none is one', async () => {
  async function planWith(files) {
    const project = await workspace({ files: { 'nextcut.ini': 'publish = crates\n', ...files } })
    await touch(project, 'fix: oil the gears', 'app', 'core')
    return nextcut(project, 'plan')
  }
  const { steps } = await planWith({ 'packages/core/Cargo.toml': crateManifest('core', '1.0.0') })
  expect(steps.filter((step) => step.startsWith('Publish'))).toEqual(['Publish core 1.0.1 to nowhere'])
  expect(errorCodes(await planWith({}))).toEqual(['crates-package'])
})

test('npm does not pass in silence over a workspace of crates', async () => {
  const files = {
    'package.json': null,
    'Cargo.toml': '[workspace]\nmembers = ["core"]\n',
    'core/Cargo.toml': crateManifest('core', '1.2.3'),
    'nextcut.ini': 'publish = npm\n',
  }
  const project = await widget({ files })
  await project.commit('fix: oil the gears', { 'core/src/lib.rs': '' })
  expect(errorCodes(await nextcut(project, 'plan'))).toEqual(['npm-package'])
})
