import { fail } from '../common/problem.ts'
import type { Checkout } from './checkout.ts'
import { credentialsFor, replacesSavedToken, type Access } from './credentials.ts'
import { complaintOf, withoutCredentials, type GitOptions, type GitOutput } from './git.ts'
import { parseRefs, type Refs } from './refs.ts'

export type { Access }

export function remoteNames(config: Checkout['config']): string[] {
  return [...config.keys()].flatMap((key) => /^remote\.(.+)\.url$/.exec(key)?.[1] ?? [])
}

/** Where `git push` would go: the push remote, else the branch's upstream, else `origin`; or else the only one. */
export function defaultRemoteName({ config, status }: Checkout): string | undefined {
  const names = remoteNames(config)
  const ofBranch = (key: string) => config.get(`branch.${status.branch ?? ''}.${key}`)
  const usual = [ofBranch('remote'), 'origin', names.length === 1 ? names[0] : undefined]
  const chosen = [ofBranch('pushremote'), config.get('remote.pushdefault')].find(Boolean)
  return chosen ?? usual.find((name) => name && names.includes(name))
}

export class Remote {
  /** For messages: it holds no credentials. */
  readonly name: string
  readonly url: string
  readonly target: string
  private readonly checkout: Checkout
  private readonly access: Access

  /** `target` is a remote's name, a URL or a path. */
  constructor(checkout: Checkout, target: string, access: Access) {
    this.name = withoutCredentials(target)
    this.url = checkout.config.get(`remote.${target}.url`) ?? target
    this.target = target
    this.checkout = checkout
    this.access = access
  }

  get replacesSavedToken(): boolean {
    return replacesSavedToken(this.url, this.access, this.checkout.config)
  }

  /** What the remote has now. A clone's own `origin/…` refs may be stale, or forced by actions/checkout. */
  async refs({ despiteAbort = false } = {}): Promise<Refs> {
    const output = await this.run(['ls-remote', '--tags', '--heads'], [], despiteAbort ? { signal: undefined } : {})
    if (output.code !== 0) this.refuse(`read ${this.name}`, output)
    return parseRefs(output.stdout.toString())
  }

  /** The names of the refs under `prefix`. */
  async refsUnder(prefix: string): Promise<Set<string>> {
    const output = await this.run(['ls-remote'], [`${prefix}*`])
    if (output.code !== 0) this.refuse(`read ${this.name}`, output)
    return new Set(output.stdout.toString().match(/(?<=\t).+/g))
  }

  async defaultBranch(): Promise<string | undefined> {
    const output = await this.run(['ls-remote', '--symref'], ['HEAD'])
    return /^ref: refs\/heads\/(\S+)\tHEAD$/m.exec(output.stdout.toString())?.[1]
  }

  /** Fetches objects by id. No ref is made or moved. */
  async fetch(ids: readonly string[], depth?: number): Promise<void> {
    const quietly = ['--quiet', '--no-tags', '--no-write-fetch-head', '--no-recurse-submodules', '--no-auto-gc']
    const args = ['fetch', ...quietly, '--stdin', ...(depth ? [`--depth=${depth}`] : [])]
    const output = await this.run(args, [], { input: ids.map((id) => `${id}\n`).join('') })
    if (output.code !== 0) this.refuse(`fetch from ${this.name}`, output)
  }

  /** Moves all the refs or none. */
  push(refspecs: readonly string[], flags: readonly string[] = []): Promise<GitOutput> {
    const args = ['push', '--atomic', '--porcelain', '--no-follow-tags', '--recurse-submodules=no', ...flags]
    // git takes no refspecs for a remote that is set up as a mirror.
    const mirror = `remote.${this.target}.mirror`
    return this.run(args, refspecs, { config: this.checkout.config.has(mirror) ? [[mirror, 'false']] : [] })
  }

  private run(args: readonly string[], operands: readonly string[], options: GitOptions = {}): Promise<GitOutput> {
    return this.checkout.git.attempt([...args, '--', this.target, ...operands], {
      signal: this.access.signal,
      // A transfer that stalls for two minutes fails rather than hangs.
      env: { GIT_HTTP_LOW_SPEED_LIMIT: '1', GIT_HTTP_LOW_SPEED_TIME: '120' },
      ...options,
      config: [...credentialsFor(this.url, this.access), ...(options.config ?? [])],
    })
  }

  private refuse(action: string, output: GitOutput): never {
    const complaint = complaintOf(output)
    if (isDenied(complaint)) {
      const help = 'Give a valid token with access to the repository (the token input, or GITHUB_TOKEN), or log git in.'
      fail('no-permission', `Could not ${action}: ${complaint}`, help)
    }
    const help = "Check the network and the remote's URL, then run again."
    fail('remote-failed', `Could not ${action}: ${complaint}`, help)
  }
}

export function isDenied(complaint: string): boolean {
  return /error: 40[13]|Authentication failed|could not read (Username|Password)|Permission (to .* )?denied|access to repository not granted|Repository not found/i.test(
    complaint,
  )
}
