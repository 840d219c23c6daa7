import { existsSync, readdirSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { writeFiles } from '../support/files.js'
import { npm } from '../support/npm.js'
import { git, tempDir } from '../support/sandbox.js'
import { errorCodes } from '../support/widget.js'
import { AUTHOR, desk, mintAndRelease } from './minting.js'

test('an npm library passes its test and releases', async () => {
  const { project, result } = await mintAndRelease('@acme/widget')
  expect(result.release).toMatchObject({ name: '@acme/widget', tag: 'v0.1.0' })
  expect(result.steps).toContain('Run npm test')
  expect(await npm(project.dir, 'test')).toMatch(/pass 1/)
  expect(JSON.parse(project.read('package.json'))).toMatchObject({
    description: 'Says "hi": a $b',
    author: `${AUTHOR} <z@example.com>`,
    license: 'Apache-2.0',
  })
})

test('an action passes its test and releases, with its major tag', async () => {
  const { project } = await mintAndRelease('greet-action', '--profile', 'action')
  expect(await npm(project.dir, 'test')).toMatch(/pass 1/)
  expect(parse(project.read('action.yml'))).toMatchObject({ author: AUTHOR, description: 'Says "hi": a $b' })
  expect(await project.remoteGit('tag')).toBe('v0\nv0.1\nv0.1.0')
})

const LOGO = Buffer.from([0x89, 0, 0x7b, 0x7b, 0xff])
const OWN = {
  'profile.ini': `variable = team = Gears
[%Rights]
copyright_holder = Acme
[TemplateModule/:DefaultModuleMaker]
template = Module.pm
[DistINI]
append_file = plugins.ini
[GatherDir::Template]
root = skel
exclude_match = ~$
delimiters = <% %>
[Git::Init]
branch = trunk
commit_message = Start {{ name }}
remote = origin ../{{ snake_name }}.git
config = user.name Robot {{ team }}
`,
  'Module.pm': 'package {{ module }}; # {{ year }} {{ copyright_holder }}\n',
  'plugins.ini': '[FakeRelease]\n',
  'footer.txt': 'By <% team %>',
  'skel/{{ name }}.tpl.md': "${{ kept }} <% 'footer.txt' | include | fill_in %>",
  'skel/logo.png': LOGO,
  'skel/backup~': '',
  'skel/.hidden': '',
}

test.each([
  ['in the user-wide folder', '.config/nextcut/profiles/mine', () => ['--profile', 'mine']],
  ['as the default', '.config/nextcut/profiles/default', () => []],
  ['by path', 'elsewhere', (home) => ['-p', join(home, 'elsewhere')]],
])("a user's own blueprint, %s", async (_, place, argsFor) => {
  const folder = desk()
  writeFiles(join(folder.home, place), OWN)
  writeFiles(join(folder.home, place), { 'skel/bin/run': '#!/bin/sh\n' }, { mode: 0o755 })
  const args = ['new', 'Acme::Gear', '--date', '2030-01-02', '--json', ...argsFor(folder.home)]
  const { files } = (await folder.nextcut([...args, '--dry-run'])).json
  expect(files).toEqual(['Acme-Gear.md', 'bin/run', 'lib/Acme/Gear.pm', 'logo.png', 'nextcut.ini'])
  expect(readdirSync(folder.dir)).toEqual([])

  const { directory } = (await folder.nextcut(args)).json
  expect(['Acme-Gear.md', 'lib/Acme/Gear.pm', 'nextcut.ini'].map((path) => folder.read(`Acme-Gear/${path}`))).toEqual([
    '${{ kept }} By Gears',
    'package Acme::Gear; # 2030 Acme\n',
    'name = Acme-Gear\nauthor = Git User <git@example.com>\ncopyright_holder = Acme\ncopyright_year = 2030\n\n[FakeRelease]\n',
  ])
  expect(folder.read('Acme-Gear/logo.png', null)).toEqual(LOGO)
  if (process.platform !== 'win32') expect(statSync(join(directory, 'bin/run')).mode & 0o100).not.toBe(0)
  expect(await git(directory, ['log', '--format=%D|%s|%an'])).toBe('HEAD -> trunk|Start Acme-Gear|Robot Gears')
  expect(await git(directory, ['remote', 'get-url', 'origin'])).toBe('../acme_gear.git')
})

test.each([
  [['../up'], 'is not a name for a project'],
  [['Widget'], 'in lower case'],
  [['widget', '-p', 'pyton'], 'Did you mean python?'],
  [['widget', '-p', './absent'], 'does not exist'],
  [['class', '-p', 'python'], 'no keyword'],
  [['taken'], 'exists already'],
])('new %j is refused', async (args, words) => {
  const folder = desk()
  folder.write({ 'taken/mine': 'mine' })
  expect(await folder.nextcut(['new', ...args])).toMatchObject({ code: 2, stderr: expect.stringContaining(words) })
  expect(readdirSync(folder.dir, { recursive: true })).toHaveLength(2)
})

const GATHER = '[GatherDir::Template]\nroot = skel\n'

test.each([
  [
    '[Git::Inti]\n[DistINI]\nfile = a',
    {},
    ['config-unknown-section profile.ini:1', 'config-unknown-key profile.ini:3'],
  ],
  [GATHER, { 'skel/a': '\n{{ nmae }}', 'skel/b': '{% if %}' }, ['bad-template a:2', 'bad-template b:1']],
  ['\n[TemplateModule]\ntemplate = absent', {}, ['missing-file profile.ini:2']],
  [GATHER + GATHER.replace(']', ' / again]'), {}, ['config-conflict profile.ini:3']],
  [`${GATHER}prefix = ..`, {}, ['outside-repository profile.ini:1']],
  [`${GATHER}prefix = .git/hooks`, {}, ['outside-repository profile.ini:1']],
  [GATHER, { 'skel/a': "{% include '../.gitconfig' %}" }, ['outside-repository profile.ini:1']],
  ['[GatherDir::Template]\nroot = link', {}, ['outside-repository profile.ini:1']],
  [`${GATHER}[Git::Init]\nremote = origin {{ nmae }}`, {}, ['bad-template profile.ini:3']],
  [`${GATHER}[Git::Init]\nbranch = a..b`, {}, ['git-failed :']],
])('the blueprint %j makes nothing, and says where it is wrong', async (ini, files, expected) => {
  const folder = desk()
  const profile = join(folder.home, 'profile')
  writeFiles(profile, { 'profile.ini': ini, 'skel/a': '', ...files })
  symlinkSync(tempDir(), join(profile, 'link'), 'junction')
  const { problems } = (await folder.nextcut(['new', 'widget', '-p', profile, '--json'])).json
  expect(problems.map(({ code, file = '', line = '' }) => `${code} ${file.split(/[/\\]/).at(-1)}:${line}`)).toEqual(
    expected,
  )
  expect(readdirSync(folder.dir)).toEqual([])
})

test('where git knows no user, the files stay, with a warning', async () => {
  const folder = desk({ '.gitconfig': '[user]\nuseConfigOnly = true\n' })
  const { json, code } = await folder.nextcut(['new', 'widget', '--json'])
  expect([code, errorCodes(json), json.isCommitted, json.problems[0].level]).toEqual([0, [], false, 'warning'])
  expect(JSON.parse(folder.read('widget/package.json'))).not.toHaveProperty('author')
  expect(existsSync(join(json.directory, '.git'))).toBe(true)
})

test('with no licence, or one that has no known text, the project gets no LICENSE', async () => {
  const made = async (home) => (await desk(home).nextcut(['new', 'widget', '--json', '--dry-run'])).json
  const own = await made({ '.config/nextcut/config.ini': '[%Rights]\nlicense_class = Proprietary' })
  expect(own.problems).toMatchObject([{ level: 'warning', message: 'There is no licence Proprietary.' }])
  for (const { files } of [own, await made()]) expect(files).not.toContain('LICENSE')
})

test("a Perl name takes the profile and the stashes of Dist::Zilla's user-wide folder, and no other name does", async () => {
  const folder = desk({
    '.dzil/config.ini':
      '\uFEFF[%User]\r\nname = Ada\r\n[%Rights]\r\nlicense_class = MIT\r\n[%Mint]\r\nprofile = work\r\n',
    '.dzil/profiles/work/profile.ini': `[TemplateModule / :DefaultModuleMaker]\ntemplate = Module.pm
      [DistINI]\nappend_file = plugins.ini\n[Git::Init]\nremote = origin ../%{lc}N.git\n`,
    '.dzil/profiles/work/Module.pm': 'package {{$name}}; # {{ $dist->name }}\nmy $h = {%ENV};\n',
    '.dzil/profiles/work/plugins.ini': '[AutoVersion]\nformat = {{ $major }}\n',
    '.dzil/profiles/bare/profile.ini': '[DistINI]\n',
  })
  const mint = async (...args) => (await folder.nextcut(['new', ...args, '--json'])).json
  expect(await mint('Gear::Box')).toMatchObject({ problems: [], files: ['dist.ini', 'lib/Gear/Box.pm'] })
  expect(folder.read('Gear-Box/lib/Gear/Box.pm')).toBe('package Gear::Box; # Gear-Box\nmy $h = {%ENV};\n')
  expect(folder.read('Gear-Box/dist.ini')).toMatch(/author = Ada .*\nlicense = MIT\n[^]*format = \{\{ \$major/)
  expect(folder.read('Gear-Box/.git/config')).toContain('../gear-box.git')
  await mint('Cog', '--profile', 'bare')
  expect(folder.read('Cog/lib/Cog.pm')).toMatch(/^package Cog;/)
  expect((await mint('widget', '--dry-run')).profile).toBe('npm')
})
