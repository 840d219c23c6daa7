import { writeFiles } from '../support/files.js'
import { LOGIN, startPause } from '../support/pause.js'
import { errorCodes, expectRefusal, nextcut, problemWith } from '../support/widget.js'
import { dist, filesIn, releasedDist } from './dist.js'

const ARCHIVE = 'Foo-Bar-0.010.tar.gz'
const UPLOAD = '[UploadToCPAN]\nretry_delay = 0\n'
const scene = (more = UPLOAD) =>
  Promise.all([releasedDist(`[GatherDir]\n[Git::NextVersion]\n[NextRelease]\n[@Git]\n${more}`), startPause()])

test('the archive is uploaded once, by the section that has settings', async () => {
  const [project, pause] = await scene('[UploadToCPAN / first]\nsubdir = tools\n[UploadToCPAN]\n')
  expect(await nextcut(project, 'release', [], pause)).toMatchObject({ status: 'released', problems: [] })
  expect(pause.files).toEqual(new Map([[`tools/${ARCHIVE}`, project.read(ARCHIVE, null)]]))
  expect((await nextcut(project, 'release', [], pause)).status).toBe('nothing')
  expect(pause.posts).toBe(1)
})

test.each([
  ['.pause', `# mine\r\nuser ${LOGIN.username}\r\npassword ${LOGIN.password}\r\n`],
  ['.dzil/config.ini', `[%PAUSE]\nusername = ${LOGIN.username}\npassword = ${LOGIN.password}\n`],
])('the login may come from ~/%s, and the upload from publish alone', async (path, text) => {
  const [project, pause] = await scene('')
  writeFiles(project.home, { [path]: text })
  expect((await nextcut(project, 'release', ['--publish', 'cpan'], { env: pause.address })).status).toBe('released')
  expect([...pause.files.keys()]).toEqual([ARCHIVE])
})

test('a missing or wrong login refuses the release before the push, and a dry run needs none', async () => {
  const [project, pause] = await scene()
  await expectRefusal(project, 'pause-access', { env: pause.address })
  await expectRefusal(project, 'pause-access', { env: { ...pause.env, PAUSE_PASSWORD: 'wrong' } })
  expect((await nextcut(project, 'plan', [], { env: pause.address })).status).toBe('planned')
  expect(pause.posts).toBe(0)
})

test.each([
  [[503, 'drop'], 'released', 3],
  [['lose'], 'released', 2],
  [[500, 500, 500, 500, 500], 'unfinished', 4],
  [[406], 'unfinished', 1],
  [[302], 'unfinished', 1],
  [['error-page'], 'unfinished', 1],
])('after %j the release is %s, in %i tries', async (faults, status, posts) => {
  const [project, pause] = await scene(`${UPLOAD}[Run::Test]\nrun = node -p process.env.PAUSE_PASSWORD\n`)
  pause.faults.push(...faults)
  const result = await nextcut(project, 'release', [], pause)
  expect([result.status, pause.posts, pause.files.size]).toEqual([status, posts, Number(status === 'released')])
  expect(problemWith(result, 'already-published')).toBeUndefined()
  expect(result.stderr).toContain('***')
  expect(JSON.stringify(result)).not.toMatch(/c0rrect|Basic /)
})

test('another machine finishes a trial with the same bytes, unasked and without the option', async () => {
  const [project, pause] = await scene()
  pause.faults.push(406)
  expect((await nextcut(project, 'release', ['--trial'], pause)).code).toBe(3)
  expect((await nextcut(await project.clone(), 'release', [], pause)).status).toBe('resumed')
  const trial = 'Foo-Bar-0.010-TRIAL.tar.gz'
  expect(pause.files).toEqual(new Map([[trial, project.read(trial, null)]]))
})

test('without Git plugins a failed upload is run again, and a file that is there already is a warning', async () => {
  const [project, pause] = [await dist(`version = 0.010\n[GatherDir]\n[NextRelease]\n${UPLOAD}`), await startPause()]
  pause.faults.push(406)
  const failed = await nextcut(project, 'release', [], pause)
  expect(errorCodes(failed)).toEqual(['pause-failed', 'unfinished-release'])
  expect(failed.problems.at(-1).message).toBe('0.010 is not fully published.')
  expect(await nextcut(project, 'release', [], pause)).toMatchObject({ status: 'released', problems: [] })
  expect(project.read('Changes').match(/^0\.010/gm)).toHaveLength(1)
  expect(problemWith(await nextcut(project, 'release', [], pause), 'already-published').level).toBe('warning')
})

test('a release that is tagged but not committed is finished with the same bytes too', async () => {
  const config = `[GatherDir]\n[Git::NextVersion]\n[NextRelease]\n[Git::Tag]\n[Git::Push]\n${UPLOAD}`
  const [project, pause] = [await releasedDist(config), await startPause()]
  pause.faults.push(406)
  expect((await nextcut(project, 'release', [], pause)).code).toBe(3)
  expect((await nextcut(await project.clone(), 'release', [], pause)).status).toBe('resumed')
  expect(pause.files).toEqual(new Map([[ARCHIVE, project.read(ARCHIVE, null)]]))
})

describe('what is uploaded agrees with the plan', () => {
  const config = `[GatherDir]\n[Git::NextVersion]\n[NextRelease]\n[@Git]\n${UPLOAD}`
  const module = (code) => ({ 'lib/Foo/Bar.pm': `package Foo::Bar;\n${code}\n1;\n` })

  test('an archive that says otherwise is refused before the commit, with all that it says', async () => {
    const files = {
      ...module("our $VERSION = '0.009';"),
      'META.json': '\uFEFF{"name":"Foo-Baz",\r\n"version":0.010,"release_status":"testing","x":{"version":"3"}}',
      'META.yml': "---\r\nname: Foo-Bar\r\nversion: '0.009'\r\n",
    }
    const [project, pause] = [await releasedDist(config, { files }), await startPause()]
    const { head, remote } = await project.snapshot()
    const { status, problems } = await nextcut(project, 'release', [], pause)
    expect(problems.map(({ message }) => message)).toEqual([
      "The archive's META.json has the name Foo-Baz, but the release is of Foo-Bar.",
      "The archive's META.json has the status testing, but the release is stable.",
      "The archive's META.yml has version 0.009, but the release is 0.010.",
      "The archive's lib/Foo/Bar.pm has version 0.009, but the release is 0.010.",
    ])
    expect([status, pause.posts, await project.snapshot()]).toMatchObject(['refused', 0, { head, remote }])
  })

  test('an equal version in another spelling passes, and so does a placeholder that is overwritten', async () => {
    const pause = await startPause()
    const spelled = await releasedDist(config, { files: module("# our $VERSION = '3';\nour $VERSION = 0.01;") })
    expect((await nextcut(spelled, 'release', [], pause)).status).toBe('released')
    pause.files.clear()
    const files = module("our $VERSION = '999.0'; # VERSION")
    const project = await releasedDist(`${config}[OurPkgVersion]\noverwrite = 1\n`, { files })
    await nextcut(project, 'release', [], pause)
    expect((await filesIn(pause.files.get(ARCHIVE)))['lib/Foo/Bar.pm']).toContain("$VERSION = '0.010';")
  })

  test('nothing is uploaded once the tag has left the remote', async () => {
    const [project, pause] = await scene(`[Run::Release]\nrun = git push origin :refs/tags/v0.010\n${UPLOAD}`)
    expect([errorCodes(await nextcut(project, 'release', [], pause)), pause.posts]).toEqual([
      ['upload-mismatch', 'unfinished-release'],
      0,
    ])
  })
})
