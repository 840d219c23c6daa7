import { createProject } from '../support/project.js'

export const changelog = (notes = '') => `# Changelog\n\n## <<$NEXT>>\n\n${notes}\n\n## 1.2.3 - 2026-01-15\n\n- Old.\n`

export const COMMAND_NOTES = '- A feature.\n::error::one\n  ::warning::two\n- A ##[error]three\n- B\r::error::four'

/** demo 1.2.3, released. */
export function releasedProject(github) {
  const files = { 'package.json': '{ "name": "demo", "version": "1.2.3" }\n', 'CHANGELOG.md': changelog() }
  return createProject({ github, files, tag: 'v1.2.3' })
}

/** demo with 1.3.0 to release. */
export async function releasableProject({ github, notes = '- A feature.' } = {}) {
  const project = await releasedProject(github)
  await project.commit('feat: add a feature', { 'CHANGELOG.md': changelog(notes) })
  await project.push()
  return project
}
