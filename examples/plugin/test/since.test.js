import assert from 'node:assert/strict'
import { test } from 'node:test'
import { withProject } from 'nextcut/testing'

const widget = {
  packages: [new URL('..', import.meta.url)],
  tag: 'v1.2.3',
  files: `
    -- nextcut.ini --
    [=nextcut-plugin-since]

    -- src/crank.js --
    /** @since NEXT */
  `,
}

test('the released files have the version', () =>
  withProject({ ...widget, commits: ['feat: add a crank'] }, async (project) => {
    const { status, problems } = await project.release()
    assert.deepEqual({ status, problems }, { status: 'released', problems: [] })
    assert.equal(await project.readPushed('src/crank.js', 'v1.3.0'), '/** @since 1.3.0 */\n')
  }))

test('new API in a patch gets a warning', () =>
  withProject({ ...widget, commits: ['fix: oil the crank'] }, async (project) => {
    const { problems } = await project.plan()
    assert.equal(problems[0].message, 'src/crank.js has new API, but 1.2.4 is a patch.')
  }))

test('the command lists the files', () =>
  withProject(widget, async (project) => {
    assert.equal((await project.nextcut('since')).stdout, 'src/crank.js\n')
  }))
