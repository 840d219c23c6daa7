import { createProject } from '../support/project.js'
import { json } from '../support/workspace.js'

export const manifest = (version) => ({ 'package.json': json({ name: 'widget', version }) })
export const replay = async (project, ...args) => {
  const { code, json: result } = await project.nextcut(['replay', '--json', ...args])
  return { code, ...result }
}
export const outline = ({ replays }) =>
  replays.map(({ tag, exact, commits, files }) => [tag, exact, commits.length, ...files.map(({ path }) => path)])

/** A project at v1.0.0. Each step is a message with its files, a tag's name, or git's arguments in one string. */
export function history(steps, files) {
  return createProject({
    files: { ...manifest('1.0.0'), ...files },
    tag: 'v1.0.0',
    async beforePush(project) {
      for (const step of steps) {
        if (Array.isArray(step)) await project.commit(...step)
        else if (step.startsWith('git ')) await project.git(...step.split(' ').slice(1))
        else await project.tag(step)
      }
    },
  })
}
export const released = (version, files, options) => [
  [`Release ${version}`, { ...manifest(version), ...files }, options],
  `v${version}`,
]
