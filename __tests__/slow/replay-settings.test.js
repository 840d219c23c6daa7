import { history, manifest, replay } from '../replay/history.js'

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
  expect(replays[0].followUp).toMatchObject({ released: 'Back to development', files: [{ path: 'gradle.properties' }] })
  expect(settings).toEqual([{ section: 'BumpVersionAfterRelease', key: 'bump', value: 'minor' }])
})
