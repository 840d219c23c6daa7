import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

/** GNU time reports the peak memory of the largest process. */
const HAS_TIME = spawnSync('/usr/bin/time', ['--version']).status === 0

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

/** Nothing of the user's own: no token, no git config, no CI. */
export function bareEnv(home) {
  const identity = ['AUTHOR', 'COMMITTER'].flatMap((role) => [
    [`GIT_${role}_NAME`, 'Bench'],
    [`GIT_${role}_EMAIL`, 'bench@example.com'],
  ])
  return {
    PATH: process.env.PATH,
    HOME: home,
    GIT_CONFIG_NOSYSTEM: '1',
    NO_COLOR: '1',
    ...Object.fromEntries(identity),
  }
}

/** One run of `{ command, cwd, env, before, expects }`. It must succeed, and print what is expected of it. */
function runOnce({ command, cwd, env, before, expects = '' }, home) {
  before?.()
  const report = join(home, 'peak')
  const [program, ...args] = HAS_TIME ? ['/usr/bin/time', '--format=%M', `--output=${report}`, ...command] : command
  const start = performance.now()
  const output = spawnSync(program, args, {
    cwd,
    env: { ...bareEnv(home), ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  const seconds = (performance.now() - start) / 1000
  const printed = `${output.stdout}${output.stderr}`
  if (output.status !== 0 || !(expects instanceof RegExp ? expects.test(printed) : printed.includes(expects))) {
    throw new Error(`${command.join(' ')} did not print ${expects}, or failed:\n${printed.slice(-2000)}`)
  }
  return { seconds, mebibytes: HAS_TIME ? Number(readFileSync(report, 'utf8')) / 1024 : Number.NaN }
}

/** The subjects take turns, so that a slow spell of the machine falls on all alike. The first round only warms up. */
export function measure(subjects, { runs, home }) {
  const rounds = Array.from({ length: runs + 1 }, () => subjects.map((subject) => runOnce(subject, home))).slice(1)
  return subjects.map((_, at) => ({
    seconds: median(rounds.map((round) => round[at].seconds)),
    mebibytes: Math.max(...rounds.map((round) => round[at].mebibytes)),
  }))
}

export function shown({ seconds, mebibytes }) {
  return `${seconds.toFixed(2)} s${Number.isNaN(mebibytes) ? '' : `, ${Math.round(mebibytes)} MiB`}`
}

export function printTable(title, head, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`
  console.log(['', `## ${title}`, '', line(head), line(head.map(() => '---')), ...rows.map(line)].join('\n'))
}
