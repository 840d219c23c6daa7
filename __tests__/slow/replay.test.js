import { rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { history, manifest, outline, released, replay } from '../replay/history.js'

test('a pattern and a subject are offered where files would not do, and make the releases exact', async () => {
  const header = (version) => ({ 'widget.h': `#define BUILT "${version}" ; (c)\n// Gears came in 1.0.0.\n` })
  const shipped = (version) => [[`Ahoy, 100% ${version}`, { ...manifest(version), ...header(version) }], `v${version}`]
  const project = await history([['fix: a'], ...shipped('1.0.1'), ['fix: b'], ...shipped('1.0.2')], header('0.9'))
  const { stdout } = await project.nextcut(['replay'])
  project.write({ 'nextcut.ini': stdout.split('would close differences:\n')[1] })
  expect(await replay(project)).toMatchObject({
    verdict: expect.stringMatching(/repeats 2 of 2 .* subject for 2\.$/),
    settings: [],
  })
})

test('a follow-up is found behind a merge, and no setting is offered that would leave a living file behind', async () => {
  const state = (version) => ({ 'package.json': null, 'gradle.properties': `version=${version}\n` })
  const log = (...versions) => versions.map((version) => `## ${version}\n\n- Work.\n`).join('\n')
  const logs = (...versions) => ({ 'CHANGELOG.md': log(...versions), 'tools/NEWS.md': log(...versions) })
  const project = await history(
    [
      ['Start 1.1.0-SNAPSHOT', state('1.1.0-SNAPSHOT')],
      ['Release 1.1.0', { ...state('1.1.0'), ...logs('1.1.0', '1.0.0') }],
      'v1.1.0',
      ['Back to development', state('1.2.0-SNAPSHOT')],
      'git switch -c proposal',
      ['Release 1.2.0', { ...state('1.2.0'), ...logs('1.2.0', '1.1.0', '1.0.0') }],
      'v1.2.0',
      'git switch main',
      'git merge --no-ff --no-edit proposal',
      ['Back to development', state('1.3.0-SNAPSHOT')],
    ],
    { ...state('1.0.0'), ...logs('1.0.0') },
  )
  const { replays, settings } = await replay(project)
  expect(replays[0].followUp).toMatchObject({ released: 'Back to development', files: [] })
  expect(settings).toEqual([])
})

test('a final version on its candidate, and a release off the branch, are replayed in a clone without tags', async () => {
  const project = await history([
    ['feat: add gears'],
    ...released('1.1.0-rc.0'),
    'v1.1.0',
    ['fix: oil them'],
    'git switch --detach',
    ...released('1.1.1', { 'logo.png': Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\r', 'latin1') }),
    'git switch main',
  ])
  const clone = await project.clone({ depth: 1 })
  const result = await replay(clone)
  expect(outline(result)).toEqual([
    ['v1.1.1', false, 1, 'logo.png'],
    ['v1.1.0', false, 0, 'package.json'],
    ['v1.1.0-rc.0', true, 1],
  ])
  expect(result.replays.map(({ chosen }) => `v${chosen.version}`)).toEqual(result.replays.map(({ tag }) => tag))
  expect(result.replays[0].files[0].diff).toMatch(/^Binary files/)
  expect(await clone.git('tag')).toBe('')
})

test("a link leads where it did at the time, and not where the work tree's does", async () => {
  const log = (entry) => `# Changelog\n\n<<$NEXT>>\n\n${entry}\n\n## 1.0.0\n\n- First.\n`
  const project = await history([], { 'meta/log.md': log('- Gears.') })
  const link = join(project.dir, 'CHANGELOG.md')
  symlinkSync('meta/log.md', link)
  await project.commit('docs: link the changelog')
  await project.commit('Release 1.0.1', { ...manifest('1.0.1'), 'meta/log.md': log('## 1.0.1\n\n- Gears.') })
  await project.tag('v1.0.1')
  rmSync(link)
  symlinkSync('package.json', link)
  expect(outline(await replay(project))).toEqual([['v1.0.1', true, 1]])
})
