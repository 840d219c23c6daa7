import { DATE, expectRefusal, nextcut, problemWith, widget } from '../support/widget.js'

const OLD = '## 1.2.3 - 2026-01-05\n\n- Older work.\n'
const log = (notes) => ({ 'CHANGELOG.md': `# Changelog\n\n<<$NEXT>>\n\n${notes ? `${notes}\n\n` : ''}${OLD}` })
const ini = (text) => ({ 'nextcut.ini': `${text}\n` })
const plan = (project, ...args) => nextcut(project, 'plan', [`--date=${DATE}`, ...args])
const release = (project, ...args) => nextcut(project, 'release', ['--yes', `--date=${DATE}`, ...args])

async function addNote(project, note) {
  const text = project.read('CHANGELOG.md').replace('<<$NEXT>>\n\n', () => `<<$NEXT>>\n\n${note}\n\n`)
  await project.commit('docs: note it', { 'CHANGELOG.md': text })
  await project.push()
}

describe('CheckChangesHasContent', () => {
  const CHECK = ini('[CheckChangesHasContent]')

  test.each([
    ['an empty marker', log(''), 3],
    ['scaffolding alone', log('### Added\n\n<!-- here -->'), 3],
    ['no marker', { 'CHANGELOG.md': OLD }, undefined],
    ['no changelog', { 'CHANGELOG.md': null }, undefined],
  ])('refuses %s, though the commits give notes', async (_, files, line) => {
    const result = await expectRefusal(await widget({ files: { ...CHECK, ...files } }), 'no-notes')
    expect(problemWith(result, 'no-notes').line).toBe(line)
  })

  test.each([
    ['notes under the marker', { ...CHECK, ...log('- Gears.') }],
    ['an entry written in advance', { ...CHECK, ...log('## 1.3.0 - 2026-03-30\n\n- Gears.') }],
    ['the file that it names', { ...ini('[CheckChangesHasContent]\nchangelog = Log'), Log: '{{$NEXT}}\n  - Gears\n' }],
  ])('accepts %s', async (_, files) => {
    expect((await plan(await widget({ files }))).status).toBe('planned')
  })

  test('leaves a run with nothing to release alone', async () => {
    expect((await release(await widget({ files: CHECK, commits: ['chore: tidy'] }))).status).toBe('nothing')
  })
})

describe('format', () => {
  const FORMAT = '[NextRelease]\nformat = ## %-12v|%8V|%{ (TRIAL)}T|%{d MMM yy}d%d|%U <%E> %P%t%%%n...'

  test.each([
    [[], '', '## 1.3.0       |   1.3.0||31 Mar 26|Ann <ann@example.com> ANN\t%\n...\n'],
    [
      ['--channel=rc'],
      '[%User]\nname = Zoë',
      '## 1.3.0-rc.0  |1.3.0-rc.0-TRIAL| (TRIAL)|31 Mar 26|Zoë <ann@example.com> ANN\t%\n...\n',
    ],
  ])('fills in every code %j', async (args, user, heading) => {
    const project = await widget({ files: ini(`${FORMAT}\n[%PAUSE]\nusername = ann\n${user}`) })
    await project.git('config', 'user.name', 'Ann')
    await project.git('config', 'user.email', 'ann@example.com')
    await release(project, ...args)
    expect(project.read('CHANGELOG.md')).toContain(heading)
  })

  test('refuses a code whose value is not known', async () => {
    const result = await expectRefusal(await widget({ files: ini(FORMAT) }), 'config-missing-key', { exit: 2 })
    expect(problemWith(result, 'config-missing-key')).toMatchObject({ file: 'nextcut.ini', line: 1 })
  })
})

describe('in mode tag', () => {
  const files = { ...ini('mode = tag\n[CheckChangesHasContent]'), ...log('### Added\n\n- Cogs.\n- Update tools.') }

  test('only the notes added since the last tag count', async () => {
    const project = await widget({ files, commits: ['chore: tidy'] })
    expect((await plan(project)).status).toBe('nothing')
    await expectRefusal(project, 'no-notes', { args: ['--bump=patch'] })

    await project.commit('docs: note it', log('### Added\n\n* Cogs.\n* Update\n  tools.\n\n### Fixed\n\n- A leak.'))
    await project.push()
    expect((await release(project)).release).toMatchObject({ version: '1.2.4', notes: '### Fixed\n\n- A leak.' })
    expect(await project.git('status', '--porcelain')).toBe('')

    await project.commit('docs: again', log('### Added\n\n- Cogs.\n- Update tools.\n- Update tools.'))
    expect((await plan(project)).release).toMatchObject({ version: '1.3.0', notes: '### Added\n\n- Update tools.' })
  })

  test('a final release has the notes of its prereleases', async () => {
    const project = await widget({ files: { ...files, ...log('- Cogs.') } })
    await addNote(project, '- One.')
    expect((await release(project, '--channel=rc')).release.notes).toBe('- One.')
    await addNote(project, '- Two.')
    expect((await release(project, '--channel=rc')).release.notes).toBe('- Two.')
    expect((await release(project)).release).toMatchObject({ version: '1.3.0', notes: '- Two.\n\n- One.' })
  })
})

test('notes = both adds the commits to the hand-written notes', async () => {
  const project = await widget({ files: { ...log('- By hand.'), ...ini('[NextRelease]\nnotes = both') } })
  expect((await release(project)).release.notes).toBe('- By hand.\n\n### Features\n\n- add gears')
  expect(project.read('CHANGELOG.md')).toBe(
    log(`## 1.3.0 - ${DATE}\n\n- By hand.\n\n### Features\n\n- add gears`)['CHANGELOG.md'],
  )
})

describe('a changelog ahead of the tags', () => {
  const AHEAD = '## 2.0.0 - 2026-03-30\n\n- Ahead.'

  test('gives the version and the notes, and is left as it is', async () => {
    const project = await widget({ files: log(AHEAD) })
    expect((await release(project)).release).toMatchObject({ version: '2.0.0', notes: '- Ahead.' })
    expect(project.read('CHANGELOG.md')).toBe(log(AHEAD)['CHANGELOG.md'])
  })

  test('is refused where newer notes stand above the entry', async () => {
    const result = await expectRefusal(await widget({ files: log(`- Newer.\n\n${AHEAD}`) }), 'changelog-ahead')
    expect(problemWith(result, 'changelog-ahead')).toMatchObject({ file: 'CHANGELOG.md', line: 7 })
  })
})

test('with no marker, the entry goes above the last one', async () => {
  const project = await widget({ files: { 'CHANGELOG.md': `# Changelog\n\n${OLD}` } })
  await release(project)
  expect(project.read('CHANGELOG.md')).toBe(
    `# Changelog\n\n## 1.3.0 - ${DATE}\n\n### Features\n\n- add gears\n\n${OLD}`,
  )
})

test('rc.0 and rc.1 keep their entries, and the final release has the notes of both', async () => {
  const project = await widget({ files: { ...log('- One.'), ...ini('[CheckChangesHasContent]') } })
  expect((await release(project, '--channel=rc')).release).toMatchObject({ version: '1.3.0-rc.0', notes: '- One.' })
  await addNote(project, '- Two.')
  expect((await release(project, '--channel=rc')).release).toMatchObject({ version: '1.3.0-rc.1', notes: '- Two.' })
  const final = (await release(project)).release
  expect(final).toMatchObject({ version: '1.3.0', notes: expect.stringMatching(/^- One\.\n- Two\./) })
  expect(project.read('CHANGELOG.md').match(/^## \S+|One|Two/gm)).toEqual([
    ...['## 1.3.0', '## 1.3.0-rc.1', 'Two', '## 1.3.0-rc.0', 'One', '## 1.2.3'],
  ])
})

test('of several planned versions, the one that is released gets the date', async () => {
  const text = (date) =>
    `## 2.0.0 - ${date}\n\n- Big.\n\n## 1.2.4 - TBD\n\n- Small.\n\n## 1.2.3 - 2026-01-05\n\n- Old.\n`
  const project = await widget({ commits: ['Work'], files: { 'CHANGELOG.md': text('TBD') } })
  const { release } = await nextcut(project, 'release', ['--bump', 'major', '--date', '2026-03-31'])
  expect(release.notes).toBe('- Big.')
  expect(project.read('CHANGELOG.md')).toBe(text('2026-03-31'))
})

describe('the order of the entries', () => {
  const having = (...titles) => ({ 'CHANGELOG.md': titles.map((title) => `## ${title}\n\n- Work.\n`).join('\n') })

  test.each([[['1.0.0', '1.2.3']], [['1.0.0', '1.1.0', '1.0.1', '1.2.3', 'Unreleased']]])(
    'oldest first is refused: %j',
    async (titles) => {
      const project = await widget({ commits: ['Work'], files: having(...titles) })
      const result = await expectRefusal(project, 'changelog-order')
      expect(problemWith(result, 'changelog-order')).toMatchObject({ file: 'CHANGELOG.md', line: 1 })
    },
  )

  test('such a file can be kept by hand', async () => {
    const files = { ...having('1.0.0', '1.2.3'), 'nextcut.ini': '[@Auto]\n-remove = NextRelease\n' }
    const { release } = await nextcut(await widget({ files }), 'plan')
    expect(release.files.map(({ path }) => path)).toEqual(['package.json'])
  })

  test.each([[['1.0.1', '1.2.3', '1.1.0', '1.0.0']], [['1.2.3', '2019.1.0']]])('%j is newest first', async (titles) => {
    expect((await nextcut(await widget({ files: having(...titles) }), 'plan')).status).toBe('planned')
  })
})
