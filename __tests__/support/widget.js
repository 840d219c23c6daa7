// A small npm project, released once as v1.2.3, which most end-to-end tests start from.
import { startGitHub } from './github/index.js'
import { createProject } from './project.js'

export const DATE = '2026-03-31'

export function widgetFiles(version = '1.2.3') {
  return {
    'package.json': `${JSON.stringify({ name: 'widget', version }, null, 2)}\n`,
    'CHANGELOG.md': `# Changelog\n\n<<$NEXT>>\n\n## ${version} - 2026-01-05\n\n- Older work.\n`,
  }
}

/** `commits` follow the tag, and are pushed. With `onGitHub` the remote is a stand-in, at `project.github`. */
export async function widget({ commits = ['feat: add gears'], files, version = '1.2.3', onGitHub, ...rest } = {}) {
  const github = onGitHub ? await startGitHub(onGitHub === true ? {} : onGitHub) : undefined
  return createProject({
    files: { ...widgetFiles(version), ...files },
    tag: `v${version}`,
    github,
    ...rest,
    async beforePush(project) {
      for (const message of commits) await project.commit(message)
    },
  })
}

export function errorCodes({ problems }) {
  return problems.filter(({ level }) => level === 'error').map(({ code }) => code)
}

export function problemWith({ problems }, code) {
  return problems.find((problem) => problem.code === code)
}

/** Runs a command with `--json`, and resolves to the result with the exit `code` and the first `release` on it. */
export async function nextcut(project, command, args = [], options = undefined) {
  const { json, code, stderr } = await project.nextcut([command, '--json', ...args], options)
  if (!json) throw new Error(`nextcut printed no result:\n${stderr}`)
  return { ...json, code, stderr, release: json.releases[0] }
}

/** Asserts that a release is refused with exactly these codes, each with a remedy, and that nothing changed. */
export async function expectRefusal(project, codes, { args = [], exit = 1, ...options } = {}) {
  const before = await project.snapshot()
  const result = await nextcut(project, 'release', args, options)
  expect(errorCodes(result)).toEqual([codes].flat())
  expect(result).toMatchObject({ status: 'refused', code: exit })
  for (const { level, help } of result.problems) if (level === 'error') expect(help).toMatch(/\w/)
  expect(result.stderr).not.toMatch(/^\s+at /m)
  expect(await project.snapshot()).toEqual(before)
  return result
}
