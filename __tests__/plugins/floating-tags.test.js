import { nextcut, widget } from '../support/widget.js'

const files = { 'nextcut.ini': '[Git::FloatingTags]\n' }
const commitsOf = (project, ...tags) => project.remoteGit('rev-parse', ...tags.map((tag) => `${tag}^{}`))

test('they follow stable releases, and never go back', async () => {
  const project = await widget({ files })
  await nextcut(project, 'release')
  await project.commit('fix: one')
  await nextcut(project, 'release')
  await project.commit('feat: two')
  await nextcut(project, 'release', ['--channel=rc'])
  await project.git('switch', '--create', '1.2.x', 'v1.2.3')
  await project.commit('fix: backport')
  await project.push()
  expect((await nextcut(project, 'release')).release.version).toBe('1.2.4')
  expect(await commitsOf(project, 'v1', 'v1.3', 'v1.2')).toBe(await commitsOf(project, 'v1.3.1', 'v1.3.1', 'v1.2.4'))
  expect(await project.remoteGit('tag', '--list', 'v1.4')).toBe('')
})

test('they wait for a draft to be published', async () => {
  const project = await widget({ files, onGitHub: true })
  await nextcut(project, 'release', ['--draft'])
  expect(await project.remoteGit('tag', '--list', 'v1')).toBe('')
  await nextcut(project, 'resume', ['v1.3.0'])
  expect(await commitsOf(project, 'v1')).toBe(await commitsOf(project, 'v1.3.0'))
})
