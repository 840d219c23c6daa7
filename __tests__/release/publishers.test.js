// What the executor does about publishers that fail, race or cannot be asked.
import { faultyGit } from '../support/git-faults.js'
import { CREATE, onFirst } from '../support/github/scenes.js'
import { DATE, errorCodes, nextcut, problemWith, widget } from '../support/widget.js'

// The faults come from a shell script.
const posixTest = process.platform === 'win32' ? test.skip : test

/** A project with a plugin that has these `phases`. In them, `note(word)` adds a line to the file `log`. */
async function withPlugin(phases, { config = '', ...options } = {}) {
  const plugin = `import { appendFileSync } from 'node:fs'
const note = (word) => appendFileSync('log', word + '\\n')
export default { name: 'Shelf', ${phases} }
`
  const files = { 'nextcut.ini': `[=./shelf.mjs]\n${config}`, 'shelf.mjs': plugin, '.gitignore': 'log\n' }
  const project = await widget({ files, ...options })
  project.write({ log: '' })
  return project
}

describe('a publisher that cannot be asked', () => {
  const SILENT = "publish: () => ({ step: { title: 'Shelve', isDone: async () => {}, run: () => note('shelved') } })"

  test('is run where publishing stopped before it', async () => {
    const project = await withPlugin(SILENT, { onGitHub: true })
    onFirst(project.github, CREATE, { status: 400 })
    expect((await nextcut(project, 'release')).status).toBe('unfinished')
    expect(await nextcut(project, 'release')).toMatchObject({ status: 'resumed', problems: [] })
    expect(project.read('log')).toBe('shelved\n')
  })

  test('is named, and not repeated, where publishing stopped after it', async () => {
    const config = '[Run::AfterRelease]\nrun = git config shelf.open\nunless = git config shelf.full\n'
    const project = await withPlugin(SILENT, { config })
    expect((await nextcut(project, 'release')).status).toBe('unfinished')
    await project.git('config', 'shelf.open', 'yes')
    const result = await nextcut(project, 'release')
    expect([result.status, problemWith(result, 'unchecked').message]).toEqual([
      'resumed',
      expect.stringMatching(/^Could not ask .*shelf/i),
    ])
    expect(project.read('log')).toBe('shelved\n')
  })
})

describe('a publisher with no way to ask', () => {
  const MARKED = `publish: ({ env }) => ({
    step: { title: 'Shelve', run() { note('shelved'); if (env.FAILS) throw new Error('No answer.') } },
  })`

  test.each([
    ['has run it', {}, 'released', []],
    ['has begun it', { FAILS: 'yes' }, 'unfinished', ['step-in-doubt']],
  ])('is left alone where a racing run %s', async (_, env, status, codes) => {
    const project = await withPlugin(MARKED, { onGitHub: true })
    const other = await project.clone()
    onFirst(project.github, CREATE, async () => void (await nextcut(other, 'release', [], { env })))
    const result = await nextcut(project, 'release')
    expect([project.read('log'), other.read('log')]).toEqual(['', 'shelved\n'])
    expect([result.status, errorCodes(result)]).toEqual([status, codes])
  })

  posixTest('is marked as done at the second try, so that no later run is in doubt', async () => {
    const project = await withPlugin(MARKED)
    // The check of the right to push, the release, the first mark and the second.
    expect(await nextcut(project, 'release', [], faultyGit({ at: 'push#4' }))).toMatchObject({ problems: [] })
    expect([(await nextcut(project, 'release')).status, project.read('log')]).toEqual(['nothing', 'shelved\n'])
  })
})

test('a publisher that fails, and has taken effect all the same, gives only a warning', async () => {
  const config =
    '[Run::Release]\nrun = git config shelf.full yes\nrun = git config shelf.absent\nunless = git config shelf.full\n'
  const result = await nextcut(await widget({ files: { 'nextcut.ini': config } }), 'release')
  expect(result).toMatchObject({ status: 'released', problems: [{ level: 'warning', code: 'command-failed' }] })
})

test('a resumed run asks again once the released files are there', async () => {
  const config = `mode = tag
[Run::Release]
run = git config --add shelf.runs once
unless = git grep -q 1.3.0 package.json
[Run::AfterRelease]
run = git config shelf.open
unless = git config shelf.full
`
  const project = await widget({ files: { 'nextcut.ini': config } })
  expect((await nextcut(project, 'release')).status).toBe('unfinished')
  await project.git('config', 'shelf.open', 'yes')
  expect((await nextcut(project, 'release')).status).toBe('resumed')
  expect(await project.git('config', '--get-all', 'shelf.runs')).toBe('once')
})

describe('a run that another overtakes just before the push', () => {
  async function overtaken(otherDate) {
    const project = await withPlugin("announce: () => ({ step: { title: 'Tell', run: () => note('told') } })", {
      onGitHub: true,
    })
    const other = await project.clone()
    const release = (clone, date) =>
      nextcut(clone, 'release', ['--date', date], { env: { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date } })
    let listings = 0
    // The first listing is for the check of the right to push.
    project.github.intercept(async ({ route, token }) => {
      if (route === 'GET git-receive-pack' && token && ++listings === 2) await release(other, otherDate)
    })
    const result = await release(project, `${DATE}T09:00:00Z`)
    expect([project.read('log'), other.read('log')]).toEqual(['', 'told\n'])
    return result
  }

  test('with the very same tag helps, and leaves the announcing to that one', async () => {
    expect((await overtaken(`${DATE}T09:00:00Z`)).status).toBe('resumed')
  })

  test('with a tag of its own says so', async () => {
    const result = await overtaken(`${DATE}T10:00:00Z`)
    expect([result.status, problemWith(result, 'branch-moved').message]).toEqual([
      'superseded',
      expect.stringContaining('Another run has pushed v1.3.0'),
    ])
  })
})

test('a release whose tag is not pushed says how to finish it, as no later run can find it', async () => {
  const config = '[@Auto]\n-remove = Git::Push\n[Run::Release]\nrun = git config shelf.open\n'
  const result = await nextcut(await widget({ files: { 'nextcut.ini': config } }), 'release')
  expect(problemWith(result, 'unfinished-release').help).toBe('Push v1.3.0, and run nextcut resume v1.3.0.')
})

posixTest('a floating tag that another run has just moved is not taken back', async () => {
  const project = await widget({ files: { 'nextcut.ini': '[Git::FloatingTags]\n' } })
  const script = `"$real" -C '${project.remoteDir}' tag v1 'v1.2.3^{}'`
  expect((await nextcut(project, 'release', [], faultyGit({ at: 'push#3', script }))).status).toBe('unfinished')
  expect(await project.remoteGit('rev-parse', 'v1')).toBe(await project.remoteGit('rev-parse', 'v1.2.3^{}'))
})
