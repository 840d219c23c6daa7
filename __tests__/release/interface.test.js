// The names of the public interface that no other test gives to the bundled product.
import { runAction } from '../support/runner.js'
import { errorCodes, nextcut, widget } from '../support/widget.js'
import { tagsOf, touch, workspace } from '../support/workspace.js'

async function planned(github, inputs) {
  return JSON.parse((await runAction(github, { inputs: { 'dry-run': 'true', ...inputs } })).outputs.json)
}

test('options work alike as inputs and as flags', async () => {
  const files = { 'app/NEWS.txt': '<<$NEXT>>\n', 'app/other.ini': 'name = gadget\n', 'app/gears': '' }
  const project = await widget({ onGitHub: true, files })
  const both = async (options) => [
    await planned(project.github, options),
    await nextcut(
      project,
      'plan',
      Object.entries(options).map(([name, value]) => `--${name}=${value}`),
    ),
  ]
  const options = {
    ...{ 'working-directory': 'app', config: 'other.ini', changelog: 'NEWS.txt', 'tag-format': '%N/%v' },
    ...{ scheme: 'calver', date: '2026-03-31', channels: 'main:rc', bump: 'patch' },
  }
  for (const { releases } of await both(options))
    expect(releases).toMatchObject([{ tag: 'gadget/2026.3.0-rc.0', files: [{ path: 'app/NEWS.txt' }] }])
  for (const result of await both({ branches: 'stable' })) expect(errorCodes(result)).toEqual(['wrong-branch'])
})

test('the package input picks', async () => {
  const project = await workspace({ onGitHub: true })
  await touch(project, 'fix: mend both', 'app', 'core')
  await project.push()
  expect(tagsOf(await planned(project.github, { package: 'app' }))).toEqual(['app@1.0.1'])
})

test('@Filter, a comment of release-please, and the later hooks and commands', async () => {
  const config = `auto = false
[@Filter]\n-bundle = @Auto\n-remove = NextRelease
[Stamp / notes]\nfile = install.txt
[Hook::Inspect]\n. = warn('inspect')
[Hook::Pending]\n. = warn('pending')
[Hook::Gather]\n. = return { add: ['a', 'b'].map((path) => ({ path, text: path })) }
[Hook::Prune]\n. = return { remove: ['a'] }
[Hook::Prereqs]\n. = warn('prereqs')
[Hook::Meta]\n. = warn(dist.list().filter((path) => path.length === 1))
[Hook::Confirm]\n. = warn('confirm')
[Hook::FollowUp]\n. = edit('next.txt', 'open')
[Hook::AfterBuild]\n. = warn('built')
[Hook::Announce]\n. = warn('announce')
[Run::AfterRelease]\nrun = git tag after
`
  const files = { 'nextcut.ini': config, 'install.txt': 'get 0.0.1 # x-release-please-version' }
  const project = await widget({ files })
  const { status, problems } = await nextcut(project, 'release')
  const said = problems.filter(({ code }) => code === 'hook-warning').map(({ message }) => message)
  expect([status, said.sort()]).toEqual([
    'released',
    ['announce', 'b', 'built', 'confirm', 'inspect', 'pending', 'prereqs'],
  ])
  expect(await project.git('diff', '--name-only', 'v1.2.3', 'after')).toBe('install.txt\npackage.json')
  expect(await project.remoteGit('show', 'v1.3.0:install.txt', 'main:next.txt')).toMatch(/^get 1\.3\.0 .*open$/s)
})
