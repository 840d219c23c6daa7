import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { loadConfig } from '../../src/config/load.ts'
import { findFiles } from '../../src/release/finders.ts'
import { writeFiles } from '../support/files.js'
import { tempDir } from '../support/sandbox.js'
import { DATE, errorCodes, nextcut, widget } from '../support/widget.js'

test('templates are filled in once each, in the release commit, and the changelog never is', async () => {
  const files = {
    'nextcut.ini':
      '[Templates]\nfile = **/*.md\nfinder = docs\nvariable = motto = Turn it\n[FileFinder::ByName / docs]\ndir = docs\n',
    'README.tpl.md': "# {{ name }} {{ version }}, {{ date }}: {{ motto }}\n{{ 'example.js' | include | indent }}",
    'README.md': 'Old, with {{ braces }}.\n',
    'example.js': 'turn()\n',
    'docs/a.md': '{% raw %}{{ version }}{% endraw %} v{{ major }}\n',
  }
  const project = await widget({ files, commits: ['fix: keep {{ this }}'] })
  expect((await nextcut(project, 'release', ['--date', DATE])).status).toBe('released')
  expect(await project.remoteGit('show', 'main:README.md')).toBe(`# widget 1.2.4, ${DATE}: Turn it\n    turn()`)
  expect([project.read('README.tpl.md'), project.read('docs/a.md')]).toEqual([
    files['README.tpl.md'],
    '{{ version }} v1\n',
  ])
  expect(project.read('CHANGELOG.md')).toContain('keep {{ this }}')
})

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
  ])('by %s', async (_, settings, a, code) => {
    const project = await widget({ files: { a, 'nextcut.ini': `[Templates]\n${settings}\n` } })
    symlinkSync(outside, join(project.dir, 'link'), 'junction')
    await project.commit('fix: link')
    const result = await nextcut(project, 'release')
    expect(errorCodes(result)).toEqual([code])
    expect(JSON.stringify(result)).not.toContain('hush')
  })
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
  const files = { list: () => paths, read: (path) => (path === 'nextcut.ini' ? CONFIG : undefined) }
  const find = async (...names) => findFiles(await loadConfig(files, '.', {}), 'My-Widget', files, names)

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
