// What the executor does about publishers that fail, race or cannot be asked.
import { CREATE, onFirst } from '../support/github/scenes.js'
import { nextcut, problemWith, widget } from '../support/widget.js'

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
