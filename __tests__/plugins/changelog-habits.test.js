import { createProject } from '../support/project.js'
import { DATE, nextcut, problemWith } from '../support/widget.js'

const entries = (...versions) => versions.map((version) => `## ${version}\n\n- Work on ${version}.\n`).join('\n')
const log = (text) => ({ 'CHANGELOG.md': text })

/** Each step is `[message, files]`. A message that is only a version is tagged. */
async function plan([[message, files], ...steps]) {
  const tagOf = (text) => (/^[\d.]+$/.test(text) ? `v${text}` : undefined)
  async function beforePush(project) {
    for (const [text, changed] of steps) {
      await project.commit(text, changed)
      if (tagOf(text)) await project.tag(tagOf(text))
    }
  }
  const result = await nextcut(await createProject({ message, files, tag: tagOf(message), beforePush }), 'plan', [
    `--date=${DATE}`,
  ])
  const diffs = Object.fromEntries((result.release?.files ?? []).map(({ path, diff }) => [path, diff]))
  return { ...result, diffs, alarms: result.problems.filter(({ level }) => level !== 'notice') }
}

describe('what stands under the marker', () => {
  const under = (notes, ...versions) => log(`## Unreleased\n\n${notes}\n\n${entries(...versions)}`)
  const ASKS = '- [Describe your change here]'

  test('is no note if it stood there at the last tag and asks for one', async () => {
    const { release, diffs } = await plan([
      ['1.2.3', under(ASKS, '1.2.3')],
      ['Work', under(`${ASKS}\n- A crank.`, '1.2.3')],
    ])
    expect(release.notes).toBe('- A crank.')
    expect(diffs['CHANGELOG.md']).toContain(` ${ASKS}\n+\n+## 1.2.4\n+\n - A crank.`)
  })

  test('is no note, whatever it says, if two releases left it', async () => {
    const steps = [
      ['1.2.2', under('- Mind the style.', '1.2.2')],
      ['1.2.3', under('- Mind the style.', '1.2.3', '1.2.2')],
    ]
    expect((await plan([...steps, ['chore: tidy']])).status).toBe('nothing')
  })
})

describe('a misplaced note', () => {
  const TOP = '# Log\n\n- [1.2.3](#123)\n\n'

  test.each([
    ['above the newest release', `${TOP}- A crank.\n\n${entries('1.2.3')}`, [5]],
    ['under the released heading', `${TOP}${entries('1.2.3')}- A crank.\n`.replaceAll('\n', '\r\n'), [8]],
    ['but not a reworded one', `\ufeff${TOP}${entries('1.2.3').replace('Work', 'Labour')}`, []],
  ])('%s is pointed out', async (_, text, lines) => {
    const { alarms } = await plan([
      ['1.2.3', log(TOP + entries('1.2.3'))],
      ['fix: a', log(text)],
    ])
    expect(alarms).toMatchObject(lines.map((line) => ({ code: 'misplaced-note', file: 'CHANGELOG.md', line })))
  })
})

describe('the changelog', () => {
  const manifest = (name, version, more) => `${JSON.stringify({ name, version, ...more })}\n`
  const crate = (name, version) => `[package]\nname = "${name}"\nversion = "${version}"\n`
  const written = ({ diffs }) => Object.keys(diffs).filter((path) => /\.(md|rst)$/.test(path))

  test.each(['docs/versionhistory.rst', 'python/CHANGELOG.md', 'site/journal.md'])('is found at %s', async (path) => {
    const text = (...versions) =>
      path.endsWith('rst') ? entries(...versions).replace(/## (.*)/g, '**$1**') : entries(...versions)
    const files = { [path]: text('1.2.2'), ...log(entries('0.9.0')), 'vendor/a/CHANGES.md': entries('1.2.3', '1.2.2') }
    const result = await plan([['1.2.2', files], ['1.2.3', { [path]: text('1.2.3', '1.2.2') }], ['fix: a']])
    expect(written(result)).toEqual([path])
    expect(result.alarms).toEqual([])
  })

  test("is found at the top for a workspace's main crate", async () => {
    const files = {
      ...log(entries('1.2.3')),
      'Cargo.toml': '[workspace]\nmembers = ["crates/*"]\n',
      'crates/main/Cargo.toml': crate('main', '1.2.3'),
      'crates/aid/Cargo.toml': crate('aid', '0.1.0'),
    }
    const project = await createProject({ files, tag: 'main-v1.2.3' })
    await project.tag('aid-v0.1.0')
    await project.commit('fix: a', { 'crates/main/a.rs': '', 'crates/aid/a.rs': '' })
    await project.push()
    expect((await nextcut(project, 'release', ['--yes'])).status).toBe('released')
    expect(project.read('CHANGELOG.md').match(/^## .*/gm)).toEqual(['## 1.2.4', '## 1.2.3'])
  })

  test('of each member that shares the release gets its own commits', async () => {
    const member = (name, text) => ({
      [`packages/${name}/package.json`]: manifest(name, '1.2.3'),
      [`packages/${name}/CHANGELOG.md`]: text,
    })
    const files = {
      ...log(entries('1.2.3')),
      'package.json': manifest('top', undefined, { private: true, workspaces: ['packages/*'] }),
      'lerna.json': '{ "version": "1.2.3" }\n',
      ...member('a', entries('1.2.3')),
      ...member('b', '## 1.2.3\n\n**Note:** Version bump only for package b\n'),
      ...member('c', entries('0.1.0')),
    }
    const result = await plan([
      ['1.2.3', files],
      ['fix: lid', { 'packages/a/x.js': '' }],
      ['fix: crank', { 'x.js': '' }],
    ])
    expect(written(result)).toEqual(['CHANGELOG.md', 'packages/a/CHANGELOG.md', 'packages/b/CHANGELOG.md'])
    expect(result.diffs['packages/a/CHANGELOG.md']).toContain('+### Bug Fixes\n+\n+- lid\n+\n')
    expect(result.diffs['packages/b/CHANGELOG.md']).toContain('+**Note:** Version bump only for package b\n')
  })

  test.each([
    [['1.2.0', '1.2.1', '1.2.2', '1.2.3'], []],
    [['1.2.1', '1.2.2', '1.2.3'], ['CHANGELOG.md']],
  ])('after %j left it alone, writes %j', async (versions, paths) => {
    const result = await plan([['1.1.0', log(entries('1.1.0'))], ...versions.map((it) => [it]), ['fix: a']])
    expect(written(result)).toEqual(paths)
    expect(result.release.notes).toMatch(/[-*] a$/)
    expect(problemWith(result, 'changelog-left-alone')?.level).toBe(paths.length > 0 ? undefined : 'notice')
  })

  test('that would not read back is refused', async () => {
    const ini = { 'nextcut.ini': '[NextRelease]\nformat = ## %v%n<!--\n' }
    const files = { ...ini, ...log(`${entries('1.2.3')}\n<!-- end -->\n`) }
    expect((await plan([['1.2.3', files], ['fix: a']])).alarms).toMatchObject([{ code: 'changelog-garbled' }])
  })

  test('shows which sections the notes have, and that they list the lines of a squash', async () => {
    const entry = (version, fix) => `## ${version}\n\n### Docs\n\n* x\n\n### Bug Fixes\n\n* ${fix}\n`
    const { release } = await plan([
      ['fix: a (#1)\n\n* fix: an old line', {}],
      ['1.2.3', log(`${entry('1.2.3', 'an old line')}\n${entry('1.2.2', 'b')}`)],
      ['fix: lid (#5)\n\n* fix: hinge'],
      ['docs: guide'],
      ['ci: cache'],
    ])
    expect(release.notes).toBe('### Docs\n\n* guide\n\n### Bug Fixes\n\n* lid (#5)\n* hinge')
  })
})
