// Merged pull requests, set up without the stand-in's buttons, which take many git commands each.
import { widget } from '../widget.js'

/**
 * Lands a pull request in the clone as GitHub's buttons would, and tells the stand-in. `commits` are messages, or
 * `[message, files]`. The other fields are the pull request's, such as `labels`, `author` and `body`.
 */
export async function land(
  project,
  title,
  { method = 'squash', commits = ['Work'], files, subject = title, ...fields } = {},
) {
  const { pulls } = project.github
  const number = pulls.length + 1
  const shas = []
  if (method === 'squash') shas.push(await project.commit(subject.replace(/$/m, ` (#${number})`), files))
  else {
    if (method === 'merge') await project.git('switch', '--detach')
    for (const commit of commits) shas.unshift(await project.commit(...[commit].flat()))
  }
  if (method === 'merge') {
    await project.git('switch', '-')
    await project.git('merge', '--no-ff', shas[0], '-m', `Merge pull request #${number} from acme/topic\n\n${subject}`)
    shas.unshift(await project.git('rev-parse', 'HEAD'))
  }
  pulls.push(mergedPull(number, shas, { title, ...fields }))
  return pulls.at(-1)
}

export function mergedPull(number, commits, fields) {
  const time = new Date(Date.UTC(2026, 1, 1, 0, number)).toISOString().replace('.000', '')
  return { number, commits, mergeSha: commits[0], state: 'closed', merged_at: time, author: 'maintainer', ...fields }
}

/** The widget on GitHub with no changelog. Each of `pulls` is `[title, fields]`, or a direct commit's message. */
export async function withPulls(files, pulls) {
  const project = await widget({ onGitHub: true, commits: [], files: { 'CHANGELOG.md': null, ...files } })
  for (const pull of pulls) await (Array.isArray(pull) ? land(project, ...pull) : project.commit(pull))
  await project.push()
  return project
}

export const queriesTo = ({ requests }) => requests.filter(({ kind }) => kind === 'graphql')
