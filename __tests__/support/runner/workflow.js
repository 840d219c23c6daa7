// Runs as much of a workflow as the manual's recipes use: jobs in order, each with at most one nextcut step.
import { parse } from 'yaml'
import { runAction } from '../runner.js'
import { run, tempDir } from '../sandbox.js'

/** What these would install is here already. */
const INSTALLS = /^(?:npm ci|pipx install|bundle install)\b/

function valueOf(expression, contexts) {
  const [, json, field] = /fromJSON\((.*)\)\.(\w+)/.exec(expression) ?? []
  if (json) return JSON.parse(valueOf(json, contexts))[field]
  const [, path, literal] = /^\s*([\w.-]+)(?: == '(.*)')?\s*$/.exec(expression)
  const value = path.split('.').reduce((within, key) => within?.[key], contexts) ?? ''
  return literal === undefined ? value : value === literal
}

function filledIn(map = {}, contexts) {
  const fill = (text) => String(text).replace(/\$\{\{(.*?)\}\}/g, (_, expression) => valueOf(expression, contexts))
  return Object.fromEntries(Object.entries(map).map(([key, text]) => [key, fill(text).trim()]))
}

/**
 * `text` may be a job's steps alone. `trigger()` gives the event and its pull request, where it is no dispatch.
 * A job gets `identityEnv` where it has id-token: write. Resolves to whether all
 * steps passed, and to the result of each nextcut step.
 */
export async function runWorkflow(github, text, options) {
  const workflow = parse(text)
  const jobs = workflow.jobs ?? { only: { permissions: { contents: 'write' }, ...workflow } }
  const needs = {}
  const results = []
  for (const [name, job] of Object.entries(jobs)) {
    if (job.if && !valueOf(job.if, { needs })) continue
    const [key, values = [undefined]] = Object.entries(job.strategy?.matrix ?? {})[0] ?? []
    for (const value of Array.isArray(values) ? values : valueOf(values, { needs })) {
      const contexts = { needs, matrix: { [key]: value }, steps: {}, inputs: options.inputs }
      const failure = await runJob(
        github,
        { permissions: options.permissions ?? workflow.permissions, ...job },
        contexts,
        options,
        results,
      )
      if (failure) return { failure, results }
      needs[name] = { outputs: filledIn(job.outputs, contexts) }
    }
  }
  return { results }
}

/** Resolves to the output of the step that failed, if one did. */
async function runJob(github, { steps, permissions = {} }, contexts, options, results) {
  // Of the stand-in's tokens, only the user's may write to issues, and none to pull requests alone.
  const access = permissions['pull-requests'] === 'write' ? 'write' : (permissions.contents ?? 'read')
  const token = github.tokens[permissions.issues ? 'user' : access]
  const env = { ...options.env, ...(permissions['id-token'] === 'write' && options.identityEnv) }
  const at = steps.findIndex(({ uses }) => uses?.startsWith('nextcut/nextcut@'))
  contexts.github = { token }

  async function runSteps(some, workspace) {
    for (const step of some) {
      if (step.if && !valueOf(step.if, contexts)) continue
      const { ref } = step.uses?.startsWith('actions/checkout@') ? filledIn(step.with, contexts) : {}
      if (ref) await workspace.directGit('fetch', '--depth=1', 'origin', 'tag', ref)
      if (ref) await workspace.directGit('checkout', '--detach', ref)
      if (!step.run || INSTALLS.test(step.run)) continue
      const given = { GITHUB_REPOSITORY: github.repository, GITHUB_ACTOR: 'maintainer', RUNNER_OS: contexts.matrix.os }
      const place = {
        cwd: workspace.dir,
        home: workspace.home,
        env: { ...given, ...env, ...filledIn(step.env, contexts) },
      }
      const { code, stdout, stderr } = await run('bash', ['-e', '-c', step.run], place)
      if (code !== 0) return `${step.run}\n${stdout}${stderr}`
    }
  }

  if (at < 0) return runSteps(steps, { dir: tempDir('job'), home: tempDir('home') })
  const { code, stdout, outputs, workspace } = await runAction(github, {
    ...{ token, sha: options.sha, ...options.trigger?.() },
    inputs: { ...options.with, ...filledIn(steps[at].with, contexts) },
    env: { ...env, ...filledIn(steps[at].env, contexts) },
    async before(checkedOut) {
      const failure = await runSteps(steps.slice(0, at), checkedOut)
      if (failure) throw new Error(failure)
    },
  })
  results.push(JSON.parse(outputs.json))
  contexts.steps[steps[at].id] = { outputs }
  return code === 0 ? runSteps(steps.slice(at + 1), workspace) : stdout
}
