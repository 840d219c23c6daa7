import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Env } from '../../../common/env.ts'
import { fail } from '../../../common/problem.ts'
import type { ReleaseContext } from '../../../api/context.ts'
import type { CommandOptions, CommandOutput, StepContext } from '../../../api/steps.ts'
import { publishSetting, type NpmPackage } from './package.ts'

/** The user's own npm, pointed at the registry that one package is published to. */
export interface Client {
  registry: string
  /** What npm's own config says. */
  config: ReadonlyMap<string, string>
  run(args: readonly string[], options?: CommandOptions): Promise<CommandOutput>
  /** Whether the registry takes npm's credentials. */
  login(): Promise<Login>
  /** The fields of a package or of one version. Undefined where the registry has none, or none for this reader. */
  view(spec: string): Promise<Viewed | undefined>
}

export interface Login {
  /** `unsaid`: not every registry can say who you are. */
  state: 'known' | 'unsaid' | 'none' | 'refused' | 'unreachable'
  complaint: string
}

export interface Viewed {
  versions?: string | string[]
  /** When each version was published. It keeps those that were unpublished. */
  time?: Record<string, unknown>
  gitHead?: string
  dist?: { integrity?: string }
  'dist-tags'?: { latest?: string }
}

const SETTINGS = ['registry', 'tag', 'access', 'provenance', 'ignore-scripts']
const QUIET = ['--no-update-notifier', '--no-fund', '--no-color']
/** npm's own default waits over a minute for a registry that is down. */
const BRIEFLY = ['--fetch-retries=1', '--fetch-retry-mintimeout=1000', '--fetch-retry-maxtimeout=1000']

export async function connect(step: StepContext, release: ReleaseContext, target: NpmPackage): Promise<Client> {
  const scope = /^@[^/]+/.exec(target.name)?.[0]
  const scoped = scope === undefined ? [] : [`${scope}:registry`]
  // In a workspace npm takes its config from the top, and refuses most commands below it.
  const hasOwnConfig = existsSync(join(release.directory, target.path, '.npmrc'))
  const cwd = hasOwnConfig ? target.path : (release.workspace?.path ?? '.')
  let flags = [...QUIET, '--workspaces=false']
  let env: Env = {}
  const run: Client['run'] = (args, options) => step.exec('npm', [...args, ...flags], { cwd, env, ...options })

  const readConfig = () => run(['config', 'get', ...SETTINGS, ...scoped], { quiet: true })
  let got = await readConfig()
  // devEngines is about working on the project, but npm refuses every command for it. These only talk to the registry.
  if (isAboutDevEngines(got)) {
    flags = [...flags, '--force']
    got = await readConfig()
  }
  if (got.code === 127)
    fail('missing-tool', 'npm was not found.', 'Install it; in a workflow, with actions/setup-node.')
  if (got.code !== 0) fail('npm-failed', `npm cannot read its config. ${complaintIn(got)}`, 'Mend the .npmrc.')
  const settings = got.stdout.matchAll(/^([^=\r\n]+)=(?!undefined\r?$)(.*?)\r?$/gm)
  const config = new Map(Array.from(settings, ([, key = '', value = '']) => [key, value]))
  const choices = [...scoped, 'registry'].flatMap(
    (key) => publishSetting(target.manifest, key) ?? config.get(key) ?? [],
  )
  const registry = choices[0]?.replace(/\/?$/, '/') ?? ''
  flags = [...flags, ...['registry', ...scoped].map((key) => `--${key}=${registry}`)]

  const whoami = async () => loginIn(await run(['whoami', ...BRIEFLY], { quiet: true }))
  const token = release.env.NPM_TOKEN
  let login = token ? await whoami() : undefined
  // actions/setup-node leaves npm a made-up token where NODE_AUTH_TOKEN is not set.
  if (login?.state === 'none' || login?.state === 'refused') {
    env = { [`npm_config_${registry.replace(/^https?:/, '')}:_authToken`]: token }
    login = undefined
  }

  return {
    registry: registry.replace(/\/\/[^/]*@/, '//'),
    config,
    run,
    login: async () => (login ??= await whoami()),
    async view(spec) {
      const output = await run(['view', spec, '--json', '--prefer-online', ...BRIEFLY], { quiet: true })
      // A private package cannot be viewed with trusted publishing alone.
      if (isAboutAccess(output)) return undefined
      const message = `Could not ask the registry about ${spec}. ${complaintIn(output)}`
      if (output.code !== 0) fail('npm-failed', message, 'Check it, and run again.')
      // npm 12 always gives a list.
      return output.stdout.trim() ? [JSON.parse(output.stdout) as Viewed | Viewed[]].flat()[0] : undefined
    },
  }
}

function loginIn(whoami: CommandOutput): Login {
  const code = codeIn(whoami) ?? ''
  const complaint = complaintIn(whoami)
  if (whoami.code === 0) return { state: /^(undefined)?$/.test(whoami.stdout.trim()) ? 'refused' : 'known', complaint }
  if (/^E(40[045]|501)$/.test(code)) return { state: 'unsaid', complaint }
  return { state: code === 'ENEEDAUTH' ? 'none' : /^E40[13]$/.test(code) ? 'refused' : 'unreachable', complaint }
}

/** A registry answers 404 for what it will not show. */
export function isAboutAccess(output: CommandOutput): boolean {
  return /^(ENEEDAUTH|EOTP|E40[134])$/.test(codeIn(output) ?? '')
}

export function isAboutDevEngines(output: CommandOutput): boolean {
  return codeIn(output) === 'EBADDEVENGINES'
}

function codeIn({ stderr }: CommandOutput): string | undefined {
  return /^npm (?:error|ERR!) code (\S+)/m.exec(stderr)?.[1]
}

/** What npm said of its failure, in one line. */
export function complaintIn({ stderr }: CommandOutput): string {
  const lines = [...stderr.matchAll(/^npm (?:error|ERR!) (.*\S)/gm)].map(([, line = '']) => line)
  const telling = lines.filter((line) => !/^(code|errno|syscall) |A complete log|Log files were not|_logs/.test(line))
  return telling.slice(0, 3).join(' ')
}
