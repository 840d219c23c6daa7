import { posix, resolve } from 'node:path'
import type { ReleaseContext } from '../../../api/context.ts'
import type { StepContext } from '../../../api/steps.ts'
import { error, fail, problemsOf, warning, type Problem } from '../../../common/problem.ts'
import { suggest } from '../../../common/words.ts'
import { rateLimit, secondsIn } from '../../../plugins/publish/registry/ask.ts'
import {
  alreadyPublished,
  isOneOfSeveral,
  otherCopy,
  wouldBeLatest,
  type PackagePublisher,
} from '../../../plugins/publish/registry/step.ts'
import { waitForIndex } from '../../../plugins/publish/registry/wait.ts'
import { requireWholeCheckout } from '../../../plugins/publish/registry/whole-checkout.ts'
import { cargoIn, complaintIn, versionOf } from './cargo.ts'
import { titleOf, type Registry } from './config.ts'
import type { Crate } from './crate.ts'
import { categoriesOf, standingOf } from './index-client.ts'
import { checkLogin, isTrusted, withToken } from './login.ts'
import { checkPacked, packTogether, type Packing } from './pack.ts'

interface Choices {
  verify: boolean
  features: readonly string[]
  default_features: boolean
  allow_untracked: readonly string[]
}

/** Takes one crate to the registry. */
export function publisherOf(
  release: ReleaseContext,
  crate: Crate,
  registry: Registry,
  choices: Choices,
): PackagePublisher {
  const { name, version, file, top } = crate
  const [spec, title] = [`${name} ${version}`, titleOf(registry)]
  const flags = [
    ...(choices.verify ? [] : ['--no-verify']),
    ...(choices.default_features ? [] : ['--no-default-features']),
    ...choices.features.map((feature) => `--features=${feature}`),
  ]
  const packing: Packing = { crate, registry: registry.name, flags }
  /** Of the crate as it was last packed. */
  let checksum: string | undefined
  let differs = false
  const cargoFor = (step: StepContext) => cargoIn(step, release, top)
  const standing = (step: StepContext) => standingOf(step, cargoFor(step), registry, crate)
  const isDone = async (step: StepContext) => (await standing(step)).is === 'there' && !differs
  /** The workspace's crates in this push. Each is verified, and so is here, before any is packed. */
  const inPush = (step: StepContext) => step.shared(`crates in ${resolve(release.directory, top)}`, (): Packing[] => [])

  async function verify(step: StepContext): Promise<Problem[]> {
    if (registry.token) step.mask(registry.token)
    // A resumed release packs each crate once those that it needs are published.
    if (!step.resumed) inPush(step).push(packing)
    await versionOf(cargoFor(step))
    const problems = await checkLogin(step, release.env, registry).then((): Problem[] => [], problemsOf)
    for (const check of [checkStanding, checkCategories]) problems.push(...(await check(step).catch(problemsOf)))
    return problems
  }

  async function checkCategories(step: StepContext): Promise<Problem[]> {
    const own = crate.field('categories')?.texts('*') ?? []
    const known = (own.length > 0 && !step.resumed && (await categoriesOf(step, registry))) || own
    return own.flatMap((slug) => {
      if (known.includes(slug)) return []
      const help = suggest(slug, known, 'Take it out of categories.')
      return error('crates-package', `${title} will not take ${name}: it has no category "${slug}".`, help, { file })
    })
  }

  async function checkStanding(step: StepContext): Promise<Problem[]> {
    const found = (await standing(step)).is
    if (found === 'new' && release.options.snapshot) return [wouldBeLatest(title, name)]
    if (found === 'new' && isTrusted(release.env, registry)) {
      const message = `${title} has no ${name} yet, and trusted publishing cannot make a new crate.`
      return [error('registry-access', message, `Set ${registry.tokenVariable} for its first release.`)]
    }
    if (found !== 'there' || step.resumed) return []
    return [alreadyPublished(release, title, spec)]
  }

  async function pack(step: StepContext, own: Packing, others: readonly Packing[]): Promise<void> {
    await packTogether(cargoFor(step), own, others)
    checksum = await checkPacked(step, release, cargoFor(step), own, choices.allow_untracked)
  }

  async function prepare(step: StepContext): Promise<void> {
    requireWholeCheckout(step, release, posix.dirname(file))
    await pack(step, packing, inPush(step))
  }

  async function publish(step: StepContext): Promise<void> {
    // The upload packs whatever is on the disk by now, where other publishers and commands may have left files.
    await (checksum ? pack(step, { crate, registry: registry.name, flags: ['--no-verify'] }, []) : prepare(step))
    await upload(step)
    // Cargo gives up on the index after a minute, and the next crate may need this one.
    if (isOneOfSeveral(release) && !(await waitForIndex(step, spec, () => isDone(step))))
      step.report(warning('registry-failed', `${spec} is uploaded, but ${title} does not show it yet.`))
  }

  /** Cargo packs again, now with the tagged commit's id. It builds nothing, so no build script runs beside the token. */
  async function upload(step: StepContext): Promise<void> {
    const args = ['publish', '--no-verify', '--allow-dirty', `--registry=${registry.name}`, `--package=${name}`]
    const waitOut = rateLimit(step, title)
    for (;;) {
      const output = await withToken(step, release.env, registry, (env) => cargoFor(step)(args, { env }))
      if (output.code === 0) return
      const complaint = complaintIn(output)
      const status = /\b(?:status|got) (\d{3})\b/.exec(complaint)?.[1]
      if (status === '429') {
        const seconds = secondsIn(/try again after (.*? GMT)/.exec(complaint)?.[1])
        // The time is given without its fraction of a second.
        await waitOut(seconds === undefined ? undefined : seconds + 1)
      } else if ((await isThere(step)) || /is already uploaded|already exists on/.test(complaint)) {
        step.log(`${title} has ${spec} already`)
        return
      } else if (status === '401' || status === '403') {
        const help = `Check that the token or the trusted publisher may publish ${name}.`
        fail('registry-access', `${title} refuses ${spec}. ${complaint}`, help)
      } else {
        fail('registry-failed', `cargo could not publish ${spec}. ${complaint}`, 'Mend what it reports, and run again.')
      }
    }
  }

  /** After an upload that failed. It throws where the version is there, but is someone else's. */
  async function isThere(step: StepContext): Promise<boolean> {
    const found = await standing(step).catch(() => undefined)
    if (found?.is !== 'there') return false
    // A later run may lock newer dependencies than the first did.
    differs = !step.resumed && found.checksum !== undefined && found.checksum !== checksum
    return !differs || fail('crates-differs', ...otherCopy(title, spec))
  }

  return { verify, prepare, isDone, publish }
}
