import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { findFiles } from '../../src/release/survey/finders.ts'
import { load } from '../config/loading.js'
import { writeFiles } from '../support/files.js'
import { withWidget } from '../support/kit.js'
import { tempDir } from '../support/sandbox.js'
import { DATE } from '../support/widget.js'

const FILES = `
  -- nextcut.ini --
  [Templates]
  file = **/*.md
  finder = docs
  variable = motto = Turn it
  [FileFinder::ByName / docs]
  dir = docs

  -- README.tpl.md --
  # {{ name }} {{ version }}, {{ date }}: {{ motto }}
  {{ 'example.js' | include | trim | indent }}

  -- README.md --
  Old, with {{ braces }}.

  -- example.js --
  turn()

  -- docs/a.md --
  {% raw %}{{ version }}{% endraw %} v{{ major }}
`

test('templates are filled in once each, in the release commit, and the changelog never is', () =>
  withWidget(FILES, async (project) => {
    await project.commit('fix: keep {{ this }}')
    const template = project.read('README.tpl.md')
    expect((await project.release({ date: DATE })).status).toBe('released')
    expect(await project.readPushed('README.md')).toBe(`# widget 1.3.0, ${DATE}: Turn it\n    turn()\n`)
    expect([project.read('README.tpl.md'), project.read('docs/a.md')]).toEqual([template, '{{ version }} v1\n'])
    expect(project.read('CHANGELOG.md')).toContain('keep {{ this }}')
  }))

describe('nothing leaves the repository', () => {
  const outside = tempDir()
  writeFiles(outside, { secret: 'hush' })

  test.each([
    ['an include', 'file = a', "{% include '../secret' %}", 'outside-repository'],
    [
      'an absolute include',
      'file = a',
      `{{ '${join(outside, 'secret').replaceAll('\\', '/')}' | include }}`,
      'outside-repository',
    ],
    ["git's own files", 'file = a', "{{ '.git/config' | include }}", 'outside-repository'],
    ['an include through a link', 'file = a', "{% render 'link/secret' %}", 'outside-repository'],
    ['an output', 'file = a\noutput = ../written', '', 'outside-repository'],
    ['an output through a link', 'file = a\noutput = link/written', '', 'outside-repository'],
    ['a glob', 'file = ../*/secret', '', 'missing-file'],
    ['a glob through a link', 'file = link/*', '', 'missing-file'],
    ['a chosen link', 'file = link', '', 'outside-repository'],
  ])('by %s', (_, settings, a, code) =>
    withWidget({ a, 'nextcut.ini': `[Templates]\n${settings}\n` }, async (project) => {
      symlinkSync(outside, join(project.directory, 'link'), 'junction')
      await project.commit('fix: link')
      const result = await project.release()
      expect(result.errors).toMatchObject([{ code }])
      expect(JSON.stringify(result)).not.toContain('hush')
    }),
  )
})

describe('finders', () => {
  const CONFIG = `[FileFinder::ByName / pods]
dir = lib
file = *.pod
match = Gear
skip = ^lib/Old
[FileFinder::Filter / public]
finder = :InstallModules
finder = :IncModules
skip = Gear|Old
[FileFinder::Filter / loop]
finder = loop
`
  const paths = [
    'inc/B.pm',
    'lib/A.pm',
    'lib/My/Widget.pm',
    'lib/My/Widget/Gear.pm',
    'lib/My/Widget.pod',
    'lib/Old.pod',
    't/a.t',
    'xt/b.t',
  ]
  const files = { list: () => paths, read: () => undefined }
  const find = async (...names) => findFiles(await load(CONFIG), 'My-Widget', files, names)

  test.each([
    [[':MainModule'], ['lib/My/Widget.pm']],
    [
      [':ExtraTestFiles', ':TestFiles', ':NoFiles'],
      ['t/a.t', 'xt/b.t'],
    ],
    [['pods'], ['lib/My/Widget.pod', 'lib/My/Widget/Gear.pm']],
    [
      ['public', ':MainModule'],
      ['inc/B.pm', 'lib/A.pm', 'lib/My/Widget.pm', 'lib/My/Widget.pod'],
    ],
  ])('%j find %j', async (names, expected) => {
    expect(await find(...names)).toEqual(expected)
  })

  test('an unknown one and a cycle are errors', async () => {
    await expect(find(':AllFile')).rejects.toMatchObject({ problems: [{ help: 'Did you mean :AllFiles?' }] })
    await expect(find('loop')).rejects.toThrow('uses itself')
  })
})
