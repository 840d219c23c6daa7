import { createProject } from '../support/project.js'
import { DATE, errorCodes, nextcut, problemWith, widget } from '../support/widget.js'

/** Adds commits a minute apart in one go. */
async function addCommits(project, messages, start = 1_700_000_000) {
  const from = await project.git('rev-parse', 'HEAD')
  const stream = messages.map(
    (message, index) =>
      `commit refs/heads/main\ncommitter A <a@example.com> ${start + index * 60} +0000\n` +
      `data ${Buffer.byteLength(message)}\n${message}\n${index === 0 ? `from ${from}\n` : ''}`,
  )
  await project.git('fast-import', '--quiet', { input: stream.join('') })
}

const many = (amount, make) => Array.from({ length: amount }, (_, index) => make(index))

async function shallowClone(project) {
  await project.push()
  const clone = await project.clone({ depth: 1 })
  for (const tag of (await clone.git('tag')).split('\n').filter(Boolean)) await clone.git('tag', '-d', tag)
  return clone
}

async function expectSameAsFullClone(project, version, args = []) {
  const clone = await shallowClone(project)
  const [full, shallow] = await Promise.all([project, clone].map((p) => nextcut(p, 'plan', ['--date', DATE, ...args])))
  expect(full.release.version).toBe(version)
  expect(shallow.releases).toEqual(full.releases)
  expect(await clone.git('tag')).toBe('')
  return clone
}

describe('a clone of depth 1 with no tags', () => {
  test('fetches back to the last release, and not much further', async () => {
    const project = await createProject()
    await addCommits(
      project,
      many(600, (n) => `fix: old ${n}`),
    )
    await project.tag('v0.9.0')
    await project.commit('fix: older')
    await project.tag('v0.10.0')
    await addCommits(project, ['feat: the first', ...many(50, (n) => `docs: page ${n}`)], 1_900_000_000)
    const clone = await expectSameAsFullClone(project, '0.11.0')
    expect(Number(await clone.git('rev-list', '--count', 'HEAD'))).toBeLessThan(200)
  })

  test('sees a long side branch that was merged right after the release', async () => {
    const project = await widget({ commits: [] })
    const released = await project.git('rev-parse', 'HEAD')
    await addCommits(project, ['feat!: deep in the branch', ...many(80, (n) => `chore: step ${n}`)])
    const side = await project.git('rev-parse', 'HEAD')
    await project.git('reset', '--hard', released)
    await project.git('merge', '--no-ff', '--no-edit', side)
    await expectSameAsFullClone(project, '2.0.0')
  })

  test('does not count a released commit that only a side branch shows', async () => {
    const project = await createProject({ date: '2020-01-01T00:00:00Z' })
    const root = await project.git('rev-parse', 'HEAD')
    const fork = await project.commit('feat!: released long ago', {}, { date: '2020-01-02T00:00:00Z' })
    await addCommits(
      project,
      many(80, (n) => `chore: step ${n}`),
    )
    const long = await project.git('rev-parse', 'HEAD')
    await project.git('reset', '--hard', root)
    await project.git('merge', '--no-ff', '--no-edit', long)
    await project.tag('v1.0.0')
    await project.git('switch', '-c', 'side', fork)
    await project.commit('fix: from an old branch')
    await project.git('switch', 'main')
    await project.git('merge', '--no-ff', '--no-edit', 'side')
    await expectSameAsFullClone(project, '1.0.1')
  })

  test('passes over a higher tag on another branch, and counts on from its prerelease', async () => {
    const project = await widget({ version: '0.14.2' })
    await project.git('switch', '-c', 'stray')
    await project.commit('feat: elsewhere')
    await project.tag('v0.15.0-rc.0')
    await project.git('switch', 'main')
    await expectSameAsFullClone(project, '0.15.0-rc.1', ['--channel', 'rc'])
  })

  test('makes a first release from the whole history', async () => {
    const project = await createProject({ message: 'feat: the very first' })
    await addCommits(
      project,
      many(40, (n) => `chore: step ${n}`),
    )
    await expectSameAsFullClone(project, '0.1.0')
  })

  test('fails clearly where the history cannot be fetched', async () => {
    const project = await widget({ onGitHub: true })
    const clone = await shallowClone(project)
    project.github.intercept(
      ({ kind, method }) => kind === 'git' && method === 'POST' && posts++ > 0 && { status: 500 },
    )
    let posts = 0
    expect(errorCodes(await nextcut(clone, 'plan'))).toEqual(['remote-failed'])
    await clone.git('remote', 'remove', 'origin')
    expect(problemWith(await nextcut(clone, 'plan'), 'shallow-history').help).toContain('fetch-depth: 0')
  })
})

test('more than 100 tags are ordered by version, and aliases are no releases', async () => {
  const project = await createProject()
  const head = await project.git('rev-parse', 'HEAD')
  const names = [...many(120, (n) => `v1.${n}.0`), 'v1', 'v9', '2.1.x', 'nightly']
  await project.git('update-ref', '--stdin', {
    input: names.map((name) => `create refs/tags/${name} ${head}\n`).join(''),
  })
  await project.commit('fix: a')
  expect((await nextcut(project, 'plan')).release).toMatchObject({ previous: '1.119.0', tag: 'v1.119.1' })
})

test('tags of another format do not count', async () => {
  const project = await createProject({ tag: 'app1/3.0.0' })
  await project.tag('7.0.0')
  await project.commit('fix: a')
  expect((await nextcut(project, 'plan', ['--tag-format', 'app1/%v'])).release.tag).toBe('app1/3.0.1')
})

test('more than 1 MiB of log and 300 kB of notes are released whole', async () => {
  const project = await widget({ commits: [], onGitHub: true })
  await addCommits(
    project,
    many(1500, (n) => `fix: ${'word '.repeat(30)}${n}\n\n${'body '.repeat(150)}`),
  )
  const { status, release } = await nextcut(project, 'release')
  expect(status).toBe('released')
  expect(release.notes.length).toBeGreaterThan(300_000)
  expect(await project.remoteGit('cat-file', 'tag', 'v1.2.4')).toContain(release.notes)
  const { body } = project.github.releases[0]
  const [kept, link] = body.split(/\n\n(?=[^\n]+$)/)
  expect(release.notes.startsWith(`${kept}\n`)).toBe(true)
  expect(link).toContain(project.github.htmlUrl)
})

test('a remote that is itself shallow ends the deepening, with a remedy', async () => {
  const project = await widget({ commits: ['fix: a', 'fix: b'] })
  const [mirror, clone] = [await project.clone({ depth: 1 }), await project.clone({ depth: 1 })]
  await mirror.git('fetch', '--depth=1', 'origin', 'tag', 'v1.2.3')
  await clone.git('remote', 'set-url', 'origin', mirror.dir)
  const result = await nextcut(clone, 'plan')
  expect(errorCodes(result)).toEqual(['shallow-history'])
  expect(problemWith(result, 'shallow-history').message).toContain('sends no more')
})
