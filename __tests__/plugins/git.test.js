import { imitateLastCommit } from '../../src/plugins/git/imitate-commit.ts'
import { DATE, nextcut, problemWith, widget } from '../support/widget.js'

describe('the commit message', () => {
  function imitate(message, earlier) {
    const releases = [{ version: '1.2.3' }, { version: '1.2.2' }, { version: '1.2.1' }]
    const commitsOf = async () => (earlier ? [{ message: earlier }] : [])
    const released = async () => ({ commits: [] })
    const history = { releases, last: releases[0], lastCommit: { message }, commitsOf, released }
    const moment = { instant: new Date(DATE), timeZone: 'UTC' }
    return imitateLastCommit({ history, moment, name: '@acme/widget', version: '1.3.0', notes: '- New.' })
  }

  test.each([
    ['1.2.3', '1.3.0'],
    ['Release v1.2.3 (#45)', 'Release v1.3.0'],
    ['chore(release): 1.2.3 [skip ci]', 'chore(release): 1.3.0 [skip ci]'],
    ['Bump version: 1.2.2 → 1.2.3', 'Bump version: 1.2.3 → 1.3.0'],
    [':bookmark: widget 1.2.3 (2026-01-05)', ':bookmark: widget 1.3.0 (2026-03-31)'],
    ['Release 1.2.3\n\n### Fixed\n\n- Old.', 'Release 1.3.0\n\n- New.'],
    ['Release 1.2.3\n\n* bump\n* typo', 'Release 1.3.0'],
    [
      'Checking in changes prior to tagging of version 1.2.3.',
      'Checking in changes prior to tagging of version 1.3.0.',
    ],
    ['Merge pull request #7 from acme/next\n\nprepare 1.2.3', 'prepare 1.3.0'],
    ['chore: Release', 'chore: Release'],
    ['Bump version', 'Bump version'],
    ['Update release notes', undefined],
    ['Bump lodash', undefined],
    ['Release 1.2.2', undefined],
    ["Merge branch 'release'", undefined],
    ['fix: crash in 1.2.3', undefined],
    ['Release 1.2.3 with faster parsing', undefined],
    ['Release 11.2.34', undefined],
    ['Update the docs', undefined],
  ])('after %j is %j', async (last, expected) => {
    expect((await imitate(last))?.message).toBe(expected)
  })

  test('follows an earlier release where the last tag sits on other work', async () => {
    expect((await imitate('Mend the build', 'Bump version: 1.2.1 → 1.2.2')).message).toBe('Bump version: 1.2.3 → 1.3.0')
  })

  test.each([
    ['[dist] 1.2.3', '[dist] 1.2.2', '[dist] 1.3.0'],
    ['Ready for 1.2.3', 'Ready for 1.2.2', 'Ready for 1.3.0'],
    ['Ship 1.2.3 to the world', 'Ship 1.2.2 to the world', 'Ship 1.3.0 to the world'],
    ['Ship 1.2.3 with gears', 'Ship 1.2.2 with lids', undefined],
  ])('after %j and %j is %j', async (last, earlier, expected) => {
    expect((await imitate(last, earlier))?.message).toBe(expected)
  })

  test('is signed off where the last was', async () => {
    expect((await imitate('1.2.3\n\nSigned-off-by: A <a@example.com>')).signoff).toBe(true)
  })
})

test('settings shape the commit and the tag', async () => {
  const config = `[@Git]
commit_msg = %N %v on %{yyyy}d%n%n%c
signoff = true
tag_format = %N-%v
tag_message = Widget %v
[Git::NextVersion]
version_regexp = ^v(.+)$
`
  const project = await widget({ files: { 'nextcut.ini': config } })
  const { release } = await nextcut(project, 'release', ['--date', DATE])
  expect(await project.remoteGit('log', '-1', '--format=%B')).toBe(
    `widget 1.3.0 on 2026\n\n${release.notes}\n\nSigned-off-by: Test Author <author@example.com>`,
  )
  expect(await project.remoteGit('tag', '-n1', '--list', 'widget-*')).toMatch(/^widget-1\.3\.0 +Widget 1\.3\.0$/)
})

test('allow_dirty files join the commit and its diffs, and untracked files can be only a warning', async () => {
  const config = '[@Git]\nallow_dirty = docs/*\nuntracked_files = warn\n'
  const project = await widget({ files: { 'nextcut.ini': config, 'docs/a': 'old\n', 'docs/gone': 'x\n' } })
  project.write({ 'docs/a': 'new\n', 'docs/b': 'added\n', 'docs/gone': null, stray: '' })
  const result = await nextcut(project, 'release')
  expect(problemWith(result, 'dirty-tree')).toMatchObject({
    level: 'warning',
    message: expect.stringContaining('stray'),
  })
  const committed = (await project.remoteGit('show', '--format=', '--name-only')).split('\n')
  expect(committed).toEqual(['CHANGELOG.md', 'docs/a', 'docs/b', 'docs/gone', 'package.json'])
  expect(result.release.files.map(({ path }) => path).sort()).toEqual(committed)
  expect(result.release.files.find(({ path }) => path === 'docs/a').diff).toContain('-old\n+new\n')
  expect(await project.git('status', '--porcelain')).toBe('?? stray')
})

test('without Git::Push the release stays in the clone', async () => {
  const project = await widget({ files: { 'nextcut.ini': '[@Auto]\n-remove = Git::Push\n[FakeRelease]\n' } })
  const result = await nextcut(project, 'release')
  expect(result.steps.at(-1)).toBe('Pretend to publish widget 1.3.0')
  expect(await project.git('describe')).toBe('v1.3.0')
  expect(await project.remoteGit('tag')).toBe('v1.2.3')
})

test('a project in a folder is released from there, and only its own tag is pushed', async () => {
  const project = await widget({ files: { 'tool/VERSION': '1.2.3\n' } })
  await project.tag('private')
  const { release } = await nextcut(project, 'release', ['-C', 'tool'])
  expect(release).toMatchObject({ name: 'tool', path: 'tool', files: [{ path: 'tool/VERSION' }] })
  expect(await project.remoteGit('tag')).toBe('v1.2.3\nv1.3.0')
})

test.each([
  [{ 'remote.pushDefault': 'mine' }, 'mine'],
  [{ 'remote.pushDefault': 'mine', 'branch.main.pushRemote': 'origin' }, 'origin'],
  [{ 'branch.main.pushRemote': 'mine' }, 'mine'],
])('with %j a release goes to %s, as git push does', async (config, target) => {
  const project = await widget()
  const mine = `${project.dir}-mine.git`
  await project.git('clone', '--bare', '.', mine)
  await project.git('remote', 'add', 'mine', mine)
  for (const [key, value] of Object.entries(config)) await project.git('config', key, value)
  expect((await nextcut(project, 'release')).status).toBe('released')
  for (const name of ['origin', 'mine'])
    expect((await project.git('ls-remote', '--tags', name)).includes('v1.3.0')).toBe(name === target)
})
