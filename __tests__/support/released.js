// A project with a row of past releases.
import { createProject } from './project.js'
import { nextcut } from './widget.js'
import { tagsOf } from './workspace.js'

export const pyproject = (version) => ({ 'pyproject.toml': `[project]\nname = "widget"\nversion = "${version}"\n` })
export const loud = ({ problems }) => problems.filter(({ level }) => level !== 'notice')

/** Each release is a tag, or a tag with its files and its subject. A fix follows them. */
export function released(...releases) {
  return createProject({
    async beforePush(project) {
      for (const [tag, files, subject = 'chore: work'] of releases.map((it) => [it].flat())) {
        await project.commit(subject, files)
        await project.tag(tag)
      }
      await project.commit('fix: oil')
    },
  })
}

export async function expectPlan(project, tag, args) {
  const result = await nextcut(project, 'plan', args)
  expect([tagsOf(result), loud(result)]).toEqual([[tag], []])
  return result
}
