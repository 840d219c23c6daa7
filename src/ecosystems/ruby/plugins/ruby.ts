// What only Ruby can tell: a gemspec is a program, and gem's config is read by gem's own rules.
import { posix } from 'node:path'
import type { CommandOptions, CommandOutput, StepContext } from '../../../api/steps.ts'
import { fail } from '../../../common/problem.ts'
import { inScratchFolder } from '../../../common/scratch.ts'
import { WITHOUT_IDENTITY } from '../../../plugins/publish/registry/identity.ts'
import type { GemId } from './names.ts'

export interface Spec extends GemId {
  metadata: { allowed_push_host?: string; default_gem_server?: string }
  /** The names of the gems that it needs at run time. */
  needs: string[]
  files: string[]
}

export interface GemConfig {
  /** Null where the config turns the default server off. */
  host: string | null
  /** From the credentials file, by host or by name. `rubygems` is the one for any host. */
  keys: Record<string, string | undefined>
  sources: string[]
}

const describing = (spec: string) => `spec = ${spec} or exit 1
  { name: spec.name, version: spec.version.to_s, platform: spec.original_platform.to_s, metadata: spec.metadata,
    needs: spec.runtime_dependencies.map(&:name), files: spec.files }`

const CONFIG = `config = Gem.configuration
  { host: config.disable_default_gem_server ? nil : Gem.host, sources: config.sources || [],
    keys: config.api_keys.select { |_, key| key.is_a?(String) } }`

const LISTED = `require 'uri'
  require 'rubygems/remote_fetcher'
  source = Gem::Source.new(ENV['NEXTCUT_GEM_SOURCE'])
  found = source.load_specs(ARGV[1].match?(/[a-z]/i) ? :prerelease : :released).select { |each| each.name == ARGV[0] }
  found.map { |each| { name: each.name, version: each.version.to_s, platform: each.platform.to_s } }`

/** Runs `ruby` or `gem` with no way to a token. */
export async function runTool(step: StepContext, program: string, args: readonly string[], options?: CommandOptions) {
  const output = await step.exec(program, args, { ...options, env: { ...WITHOUT_IDENTITY, ...options?.env } })
  if (output.code === 127)
    fail('missing-tool', `${program} was not found.`, 'Install Ruby; in a workflow, with ruby/setup-ruby.')
  return output
}

/** The value of some Ruby, which comes after whatever that prints itself. */
async function evaluate<T>(
  step: StepContext,
  code: string,
  { args = [], ...options }: CommandOptions & { args?: string[] },
  giveUp: (complaint: string) => never,
): Promise<T> {
  const input = `require 'rubygems/package'
    value = begin\n${code}\nrescue StandardError => e\nabort e.message\nend
    require 'json'\nputs '', JSON.generate(value)`
  const output = await runTool(step, 'ruby', ['-', ...args], { ...options, input, quiet: true })
  if (output.code !== 0) giveUp(complaintIn(output))
  return JSON.parse(output.stdout.trimEnd().split('\n').at(-1) ?? '') as T
}

export function readGemspec(step: StepContext, file: string): Promise<Spec> {
  const options = { args: [posix.basename(file)], cwd: posix.dirname(file) }
  return evaluate(step, describing('Gem::Specification.load(ARGV[0])'), options, (why) =>
    fail('rubygems-package', `Ruby cannot load ${file}. ${why}`, 'Mend it.', { file }),
  )
}

export function readGem(step: StepContext, file: string): Promise<Spec> {
  return evaluate(step, describing('Gem::Package.new(ARGV[0]).spec'), { args: [file] }, (why) =>
    fail('rubygems-package', `${file} is not a gem. ${why}`, 'Build it again.'),
  )
}

export function readGemConfig(step: StepContext): Promise<GemConfig> {
  return evaluate(step, CONFIG, {}, (why) =>
    fail('registry-access', `gem cannot read its config. ${why}`, 'Mend what it reports.'),
  )
}

/** A gem's releases, or its prereleases where `version` is one, in the full index that `gem install` falls back on. */
export function readFullIndex(
  step: StepContext,
  source: string,
  gem: Omit<GemId, 'platform'>,
  giveUp: (why: string) => never,
) {
  return inScratchFolder((cache) => {
    const env = { NEXTCUT_GEM_SOURCE: source, GEM_SPEC_CACHE: cache }
    return evaluate<GemId[]>(step, LISTED, { args: [gem.name, gem.version], env }, giveUp)
  })
}

/** What gem or Ruby said of its failure, in one line. gem prints a server's refusal on standard output. */
export function complaintIn({ stdout, stderr }: CommandOutput): string {
  const lines = `${stdout}\n${stderr}`.split('\n').filter((line) => !/^(?:WARNING: |Pushing gem to |\t)/.test(line))
  return lines.join(' ').replace(/\s+/g, ' ').trim().slice(0, 400)
}
