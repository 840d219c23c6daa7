import { existsSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { withProject } from '../support/kit.js'

const FILES = `
  -- VERSION --
  1.0.0

  -- docs/a b.txt --
  one

    -- not a mark --
  -- empty --
`

test('one text holds several files, and the folder goes after a pass', async () => {
  const directory = await withProject({ files: FILES, tag: 'v1.0.0', commits: ['fix: oil'] }, async (project) => {
    expect(['VERSION', 'docs/a b.txt', 'empty', 'absent'].map(project.read)).toEqual([
      '1.0.0\n',
      'one\n\n  -- not a mark --\n',
      '',
      undefined,
    ])
    expect(await project.plan({ bump: 'major', draft: false })).toMatchObject({ releases: [{ tag: 'v2.0.0' }] })
    expect(await project.release()).toMatchObject({ status: 'released', exitCode: 0, errors: [] })
    const pushed = [project.readPushed('VERSION'), project.readPushed('VERSION', 'v1.0.0'), project.readPushed('no')]
    expect(await Promise.all(pushed)).toEqual(['1.0.1\n', '1.0.0\n', undefined])
    return project.directory
  })
  expect(existsSync(dirname(directory))).toBe(false)
})

test('a file may be a list of lines', async () => {
  await withProject({ files: { NOTES: ['one', '', 'two'] } }, ({ read }) => expect(read('NOTES')).toBe('one\n\ntwo\n'))
})

test('errors and messages can be inspected, and the environment is its own', async () => {
  const files = { 'nextcut.ini': "[Hook::Test]\n. = log(`saw ${env.MINE} ${env.NEXTCUT_TEST_ROOT}`); fail('No.')" }
  await withProject({ files, env: { MINE: 'mine' } }, async (project) => {
    const { errors, messages, exitCode } = await project.release()
    expect([errors, exitCode]).toMatchObject([[{ code: 'hook-failed', message: 'No.', line: 2 }], 1])
    expect(messages).toContain('saw mine undefined')
    project.write({ 'nextcut.ini': null })
    expect((await project.release()).errors).toMatchObject([{ code: 'dirty-tree' }])
    await expect(project.release({ dryRun: true })).rejects.toThrow('There is no option dryRun.')
  })
})

/** The error, and whether the folder that it names has `file`. */
async function failure(description, test, file = '.git') {
  const thrown = await withProject(description, test).catch((each) => each)
  const kept = /^The project is kept in (.+)$/m.exec(thrown.message)[1]
  const isKept = existsSync(join(kept, file))
  rmSync(dirname(kept), { recursive: true })
  return { message: thrown.message, isKept, isInStack: thrown.stack.includes(kept), thrown }
}

test('a failure keeps the folder, and its error says where', async () => {
  const failed = await failure({ files: FILES }, () => expect(1).toBe(2), 'VERSION')
  expect(failed).toMatchObject({ isKept: true, isInStack: true, thrown: { matcherResult: { pass: false } } })
  expect(await failure({ files: FILES }, () => Promise.reject('text'))).toMatchObject({
    message: expect.stringMatching(/^text\n/),
    isKept: true,
  })
})

test.each([
  ['VERSION\n1.0.0', 'must start with a line such as'],
  ['-- a --\n-- a --', 'has a twice'],
  [{ '../a': '' }, 'leads outside'],
])('the files %j are refused', async (files, words) => {
  expect((await failure({ files }, () => {})).message).toContain(words)
})
