// Starts an action as GitHub's runner does, in a job whose only other step is actions/checkout.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { PassThrough } from 'node:stream'
import { parse } from 'yaml'
import { writeFiles } from './files.js'
import { productDir } from './product.js'
import { checkOut } from './runner/checkout.js'
import { readLog, readOutputs } from './runner/commands.js'
import { makeEvent } from './runner/events.js'
import { tempDir } from './sandbox.js'
import { runProduct } from './warm.js'

const MEBIBYTE = 1024 * 1024

/**
 * `token` is the job's `github.token`. A `sha` older than the branch's tip is "Re-run jobs". `before` is a step between
 * the checkout and the action, and `action` is the folder of another action than nextcut.
 */
export async function runAction(github, options = {}) {
  const { event = 'workflow_dispatch', pull, inputs = {}, env, checkout, before, onSpawn, node, cold } = options
  const token = options.token ?? github.tokens[event === 'pull_request' && pull?.fork ? 'read' : 'write']
  const actionDir = options.action ?? (await productDir())
  const action = parse(readFileSync(join(actionDir, 'action.yml'), 'utf8'))
  const inputEnv = inputVariables(action, inputs, token)
  const { ref, sha, payload, env: eventEnv } = await makeEvent(github, { ...options, event })

  const temp = tempDir('runner')
  const workspace = await checkOut(github, { ref, sha, token, root: tempDir('job'), temp }, checkout)
  await before?.(workspace)
  writeFiles(temp, { 'event.json': JSON.stringify(payload), output: '', summary: '', env: '', path: '', state: '' })

  const lines = []
  const pipes = { stdout: new PassThrough(), stderr: new PassThrough() }
  const linesRead = Object.values(pipes).map((input) =>
    once(
      createInterface({ input, crlfDelay: Infinity }).on('line', (line) => lines.push(line)),
      'close',
    ),
  )
  const { code, signal, stdout, stderr } = await runProduct(join(actionDir, action.runs.main), [], {
    ...{ node, cold, onSpawn },
    cwd: workspace.dir,
    home: workspace.home,
    env: { ...jobVariables(github, { event, ref, sha, temp, workspace }), ...eventEnv, ...env, ...inputEnv },
    onOutput: (name, bytes) => pipes[name].write(bytes),
  })
  for (const pipe of Object.values(pipes)) pipe.end()
  await Promise.all(linesRead)

  const { failed, ...step } = readLog(lines)
  const outputs = { ...step.outputs, ...readOutputs(readFileSync(join(temp, 'output'), 'utf8')) }
  const summary = readFileSync(join(temp, 'summary'), 'utf8')
  refuseUndeclared('output', outputs, action.outputs)
  if (Buffer.byteLength(summary) > MEBIBYTE) throw new Error('GitHub drops a job summary of more than 1 MiB.')
  if (Object.values(outputs).join('').length * 2 > MEBIBYTE) throw new Error("GitHub caps a job's outputs at 1 MB.")
  return { ...step, code: failed ? code || 1 : code, signal, stdout, stderr, outputs, summary, workspace, sha }
}

function refuseUndeclared(kind, given, declared = {}) {
  const unknown = Object.keys(given).filter((name) => !Object.hasOwn(declared, name))
  if (unknown.length > 0) throw new Error(`action.yml declares no ${kind} named ${unknown.join(', ')}.`)
}

function inputVariables(action, inputs, token) {
  refuseUndeclared('input', inputs, action.inputs)
  const evaluate = (text) =>
    String(text ?? '').replace(/\$\{\{(.*?)\}\}/g, (whole, expression) => {
      if (expression.trim() !== 'github.token') throw new Error(`The runner cannot evaluate ${whole}.`)
      return token
    })
  return Object.fromEntries(
    Object.entries(action.inputs ?? {}).map(([name, input]) => [
      `INPUT_${name.replaceAll(' ', '_').toUpperCase()}`,
      // An empty string beats the default. A list is one item a line.
      inputs[name] === undefined ? evaluate(input.default) : [inputs[name]].flat().join('\n'),
    ]),
  )
}

function jobVariables(github, { event, ref, sha, temp, workspace }) {
  return {
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_ACTOR: 'maintainer',
    GITHUB_WORKFLOW: 'Release',
    GITHUB_JOB: 'release',
    GITHUB_RUN_ID: '1',
    GITHUB_RUN_NUMBER: '1',
    GITHUB_RUN_ATTEMPT: '1',
    GITHUB_SERVER_URL: github.url,
    GITHUB_API_URL: github.apiUrl,
    GITHUB_GRAPHQL_URL: `${github.url}/api/graphql`,
    GITHUB_REPOSITORY: github.repository,
    GITHUB_REPOSITORY_OWNER: github.owner,
    GITHUB_WORKSPACE: workspace.dir,
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: join(temp, 'event.json'),
    GITHUB_SHA: sha,
    GITHUB_REF: ref,
    GITHUB_REF_NAME: ref.replace(/^refs\/\w+\//, ''),
    GITHUB_REF_TYPE: ref.startsWith('refs/tags/') ? 'tag' : 'branch',
    GITHUB_BASE_REF: '',
    GITHUB_HEAD_REF: '',
    GITHUB_OUTPUT: join(temp, 'output'),
    GITHUB_STEP_SUMMARY: join(temp, 'summary'),
    GITHUB_ENV: join(temp, 'env'),
    GITHUB_PATH: join(temp, 'path'),
    GITHUB_STATE: join(temp, 'state'),
    RUNNER_OS: { darwin: 'macOS', win32: 'Windows' }[process.platform] ?? 'Linux',
    RUNNER_TEMP: temp,
  }
}
