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
      ['fix: a', { ...log(text), 'a.js': '' }],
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

describe('notes from the commits', () => {
  const THREE = [
    ['1.2.1', log(entries('1.2.1'))],
    ['Mend the lid'],
    ['Mend the pump'],
    ['1.2.2', log(entries('1.2.2', '1.2.1'))],
    ['Mend the gear'],
    ['1.2.3', log(entries('1.2.3', '1.2.2', '1.2.1'))],
  ]

  test('get a notice where the entries are written by hand', async () => {
    const result = await plan([...THREE, ['Merge commit from fork\n\n* Limit the size\n\n* Test it']])
    expect(result.release.notes).toBe('- Limit the size')
    expect(problemWith(result, 'notes-from-commits')).toMatchObject({ level: 'notice', file: 'CHANGELOG.md' })
  })

  test('are one list where most commits have no type', async () => {
    const { release } = await plan([['1.2.3'], ['Add a lid'], ['perf: less'], ['Add a pump'], ['Add a gear']])
    expect(release.notes).toBe('* Add a gear\n* Add a pump\n* perf: less\n* Add a lid')
  })

  test('are not written where the entries come after the tags', async () => {
    const versions = ['1.2.1', '1.2.2', '1.2.3']
    const steps = versions.flatMap((it, at) => [
      [it],
      ['Update changelog', log(entries(...versions.slice(0, at + 1).reverse(), '1.2.0'))],
    ])
    const result = await plan([['1.2.0', log(entries('1.2.0'))], ...steps, ['fix: a leak']])
    expect(result.diffs).toEqual({})
    expect(problemWith(result, 'changelog-left-alone').message).toContain('after they were tagged')
  })

  test('do not join an entry that was edited after its release commit', async () => {
    const { diffs, release } = await plan([
      ['1.2.3', log(entries('1.2.3'))],
      ['Prepare 1.3.0', log(entries('1.3.0', '1.2.3'))],
      ['feat: a crank', log(entries('1.3.0', '1.2.3').replace('Work on', 'Cranks for'))],
    ])
    expect([release.version, diffs]).toEqual(['1.3.0', {}])
  })
})

describe('what surrounds a heading', () => {
  const released = (text) => plan([['1.2.3', log(text)], ['fix: a leak']])

  test('a table of contents gets a line', async () => {
    const { diffs, alarms } = await released(
      `# Log\n\n- [1.2.3](#123)\n- [1.2.2](#122)\n\n${entries('1.2.3', '1.2.2')}`,
    )
    expect(diffs['CHANGELOG.md']).toContain('\n+- [1.2.4](#124)\n - [1.2.3](#123)')
    expect(alarms).toEqual([])
  })

  test('a table of contents of another shape gets a warning', async () => {
    const { alarms } = await released(`# Log\n\n- [1.2.2](#122) | [1.2.3](#123)\n\n${entries('1.2.3', '1.2.2')}`)
    expect(alarms).toMatchObject([{ code: 'left-behind', line: 3 }])
  })

  test("a comparison's words move on with its link", async () => {
    const line = (from, to) => `[Changes since ${from}](https://git.example/a/b/compare/v${from}...${to})`
    const text = `## Unreleased\n\n${line('1.2.3', 'HEAD')}\n\n## 1.2.3\n\n${line('1.2.2', 'v1.2.3')}\n\n- Work.\n`
    const added = (await released(text)).diffs['CHANGELOG.md'].match(/(?<=^\+)\[.*/gm)
    expect(added).toEqual([line('1.2.4', 'HEAD'), line('1.2.3', 'v1.2.4')])
  })

  test("a slip in the last heading's link is not copied", async () => {
    const heading = (version, end) => `## [${version}](https://git.example/tag/${version}${end}\n\n- Work.\n`
    const { diffs } = await released(`${heading('1.2.3', ']')}\n${heading('1.2.2', ')')}`)
    expect(diffs['CHANGELOG.md']).toContain('+## [1.2.4](https://git.example/tag/1.2.4)\n')
  })
})

describe('where no tagged commit announces its release, the subject', () => {
  const subjectAfter = async (messages) => {
    async function beforePush(project) {
      for (const message of messages) await project.commit(message)
      await project.tag('v1.2.3')
      await project.commit('Oil it', { 'oil.txt': '' })
    }
    const { steps } = await nextcut(await createProject({ files: log(entries('1.2.3')), beforePush }), 'plan')
    return steps.find((step) => step.startsWith('Commit'))
  }

  test('follows an earlier commit that does', async () => {
    expect(await subjectAfter(['Prepare for 1.2.3', 'A late fix'])).toContain('"Prepare for 1.2.4"')
  })

  test('has no type if the commits have none', async () => {
    expect(await subjectAfter([...'abcdefghij'].map((it) => `Add ${it}`))).toContain('"Release v1.2.4"')
  })
})

test.each([
  ['**Note:** Version bump only for package cli', '**Note:** Version bump only for package cli'],
  [
    '### Dependencies\n\n* The following workspace dependencies were updated',
    '### Dependencies\n\n* The following workspace dependencies were updated\n  * dependencies\n    * core bumped from ~1.0.0 to ~1.1.0',
  ],
])(
  'a dependent whose changelog has %j keeps to those words, and the subject to its list of tags',
  async (old, notes) => {
    const files = {
      'package.json': JSON.stringify({ private: true, workspaces: ['core', 'cli'] }),
      'core/package.json': JSON.stringify({ name: 'core', version: '1.0.0' }),
      'cli/package.json': JSON.stringify({ name: 'cli', version: '2.0.0', dependencies: { core: '~1.0.0' } }),
      'cli/CHANGELOG.md': `## 2.0.0\n\n${old}\n`,
    }
    async function beforePush(project) {
      await project.tag('cli@2.0.0')
      await project.commit('feat: a crank', { 'core/crank.js': '' })
    }
    const project = await createProject({
      files,
      message: 'release: core@1.0.0 cli@2.0.0',
      tag: 'core@1.0.0',
      beforePush,
    })
    const { releases, steps } = await nextcut(project, 'plan')
    expect(releases[1].notes).toBe(notes)
    expect(steps.join()).toContain('"release: core@1.1.0 cli@2.0.1"')
  },
)

test.each(['CHANGELOG.adoc', 'History.rdoc'])('%s is written with its own headings', async (path) => {
  const { diffs } = await plan([['1.2.3', { [path]: '= Log\n\n== 1.2.3\n\n* Work.\n' }], ['fix: a leak']])
  expect(diffs[path]).toContain('+== 1.2.4\n+\n+=== Bug Fixes\n+* a leak\n')
})

describe('an entry that was written in advance', () => {
  const ahead = (heading) =>
    plan([
      ['1.2.3', log('## 1.2.3 (5 January 2026)\n\n- Work.\n')],
      ['Work', log(`${heading}\n\n- A crank.\n\n## 1.2.3 (5 January 2026)\n\n- Work.\n`)],
    ])

  test.each([
    ['## 1.3.0 (28th March, 2026)', []],
    ['## 1.3.0 - 04/02/2026', []],
    ['## 1.3.0 (1 March 2026)', ['changelog-date']],
    ['## 1.3.0\n\nThanks to all.\n\n_2025-03-31_', ['changelog-date']],
  ])('as %j gets %j', async (heading, codes) => {
    expect((await ahead(heading)).alarms.map(({ code }) => code)).toEqual(codes)
  })

  test('gets its date in place of dots', async () => {
    expect((await ahead('## 1.3.0 (...)')).diffs['CHANGELOG.md']).toContain('+## 1.3.0 (31 March 2026)')
  })
})

test("a replaced marker's anchor goes with it", async () => {
  const old = '.. _v1_2_3:\n\n1.2.3\n-----\n\n- Work.\n'
  const { diffs } = await plan([
    ['1.2.3', { 'NEWS.rst': old }],
    ['Work', { 'NEWS.rst': `.. _unreleased:\n\nUnreleased\n----------\n\n- A crank.\n\n${old}` }],
  ])
  expect(diffs['NEWS.rst']).toContain('-.. _unreleased:\n+.. _v1_2_4:\n')
})

test('a commit that only updates the changelog releases nothing', async () => {
  expect((await plan([['1.2.3'], ['Update changelog', log(entries('1.2.3'))]])).status).toBe('nothing')
})

test('with no labels to go by, pull requests are in no category', async () => {
  const rules =
    "changelog:\n  categories:\n    - { title: Upkeep, labels: [deps] }\n    - { title: New, labels: ['*'] }\n"
  const { release } = await plan([['1.2.3', { '.github/release.yml': rules }], ['Bump a (#3)']])
  expect(release.notes).toContain('Bump a')
  expect(release.notes).not.toContain('New')
})

test('a note that joins the last entry without any work gets only a notice', async () => {
  const result = await plan([
    ['1.2.3', log(entries('1.2.3'))],
    ['Say more', log(`${entries('1.2.3')}- A crank.\n`)],
  ])
  expect(problemWith(result, 'misplaced-note').level).toBe('notice')
})

test('an entry that was written in a commit of its own gains no later commits', async () => {
  const steps = [['Update changelog for 1.3.0', log(entries('1.3.0', '1.2.3'))], ['Move a file']]
  expect((await plan([['1.2.3', log(entries('1.2.3'))], ...steps])).release.notes).toBe('- Work on 1.3.0.')
})

test("a subheading's anchor names the new version, and a footer's list makes one line", async () => {
  const { release } = await plan([
    ['1.2.3', log('## 1.2.3\n\n### <a name="1.2.3-fixes"></a> Fixes\n\n- Work.\n')],
    ['fix: a leak\n\nBREAKING CHANGE:\n- no lid.\n- no pump'],
  ])
  expect(release.notes).toContain('- no lid; no pump\n\n### <a name="2.0.0-fixes"></a> Fixes\n')
})

test('subheadings with nothing under them stay where past entries have such', async () => {
  const entry = (title, note) => `## ${title}\n\n### Fixed\n\n- ${note}\n\n### Removed\n\n- None\n\n`
  const old = entry('1.2.3', 'One.') + entry('1.2.2', 'Two.')
  const { diffs } = await plan([
    ['1.2.3', log(old)],
    ['Work', log(entry('Unreleased', 'A leak.') + old)],
  ])
  expect(diffs['CHANGELOG.md'].match(/^[-+](?![-+]).*/gm)).toEqual(['-## Unreleased', '+## 1.2.4'])
})

test('text that has stood under the marker for four releases without entries is no note', async () => {
  const old = log(`## Unreleased\n\nSee the releases page.\n\n${entries('1.0.0')}`)
  const result = await plan([['1.0.0', old], ['1.1.0'], ['1.2.0'], ['1.3.0'], ['1.4.0'], ['fix: a leak']])
  expect([result.diffs, result.release.notes]).toEqual([{}, '### Bug Fixes\n\n* a leak'])
  expect(problemWith(result, 'changelog-left-alone')).toBeDefined()
})

test('entries come after their tags even if one came in time', async () => {
  const upTo = (last) => log(entries(...[4, 3, 2, 1, 0].filter((it) => it <= last).map((it) => `1.2.${it}`)))
  const late = [1, 2, 3].flatMap((it) => [[`1.2.${it}`], ['Update changelog', upTo(it)]])
  expect((await plan([['1.2.0', upTo(0)], ...late, ['1.2.4', upTo(4)], ['fix: a leak']])).diffs).toEqual({})
})

test.each([
  [
    'links at the foot that were given up stay',
    `## Unreleased\n\n${entries('1.2.3', '1.2.2', '1.2.1', '1.2.0')}\n[Unreleased]: https://a.example/compare/v1.2.0...HEAD\n[1.2.0]: https://a.example/compare/v1.1.0...v1.2.0\n`,
    ['## 1.2.4'],
  ],
  [
    'a dotted date before the version is a date',
    '## 2026.01.05, Version 1.2.3 (Stable)\n\n- Work.\n\n## 2025.12.01, Version 1.2.2 (Stable)\n\n- Work.\n',
    ['## 2026.03.31, Version 1.2.4 (Stable)'],
  ],
  [
    '"Development" over a comparison is a marker',
    `## Development\n[Full Changelog](https://a.example/compare/v1.2.3...1-2-stable)\n\n- A crank.\n\n${entries('1.2.3')}`,
    ['[Full Changelog](https://a.example/compare/v1.2.4...1-2-stable)', '## 1.2.4'],
  ],
])('%s', async (_, text, added) => {
  const { diffs } = await plan([['1.2.3', log(text)], ['fix: a leak']])
  expect(diffs['CHANGELOG.md'].match(/(?<=^\+)(?:## |\[).*/gm)).toEqual(added)
})

test('an entry that was written in advance without the usual date gets a warning', async () => {
  const old = entries('1.2.3 (2026-01-05)', '1.2.2 (2026-01-04)', '1.2.1 (2026-01-03)')
  const { alarms } = await plan([
    ['1.2.3', log(old)],
    ['Work', log(`${entries('1.3.0')}\n${old}`)],
  ])
  expect(alarms).toMatchObject([{ code: 'changelog-date', line: 1 }])
})
