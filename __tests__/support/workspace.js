// An npm workspace in which app needs lib and lib needs core. Each has been released once, as 1.0.0.
import { startGitHub } from './github/index.js'
import { createProject } from './project.js'

export const json = (value) => `${JSON.stringify(value, null, 2)}\n`

export function packageFiles(name, manifest) {
  return {
    [`packages/${name}/package.json`]: json({ name, version: '1.0.0', ...manifest }),
    [`packages/${name}/CHANGELOG.md`]: `# Changelog\n\n<<$NEXT>>\n\n## ${manifest?.version ?? '1.0.0'} - 2026-01-05\n\n- First.\n`,
    [`packages/${name}/index.js`]: `module.exports = '${name}'\n`,
  }
}

/** `range` is how each asks for the next. */
export async function workspace({
  range = '^1.0.0',
  files,
  tags = ['core@1.0.0', 'lib@1.0.0', 'app@1.0.0'],
  onGitHub,
} = {}) {
  return createProject({
    github: onGitHub ? await startGitHub() : undefined,
    files: {
      'package.json': json({ name: 'top', private: true, workspaces: ['packages/*'] }),
      ...packageFiles('app', { dependencies: { lib: range } }),
      ...packageFiles('core'),
      ...packageFiles('lib', { dependencies: { core: range } }),
      ...files,
    },
    beforePush: (project) =>
      project.git('update-ref', '--stdin', { input: tags.map((tag) => `create refs/tags/${tag} HEAD\n`).join('') }),
  })
}

let touches = 0

/** A commit that changes a file in each of the named packages. */
export function touch(project, message, ...names) {
  return project.commit(
    message,
    Object.fromEntries(names.map((name) => [`packages/${name}/change.txt`, `${++touches}\n`])),
  )
}

export const tagsOf = ({ releases }) => releases.map(({ tag }) => tag)
