import { createHash } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { ReleaseContext } from '../../../api/context.ts'
import type { StepContext } from '../../../api/steps.ts'
import { error, fail, problemsOf, warning, type Problem } from '../../../common/problem.ts'
import { inScratchFolder } from '../../../common/scratch.ts'
import { escapeRegExp, listed } from '../../../common/words.ts'
import { rateLimit } from '../../../plugins/publish/registry/ask.ts'
import {
  alreadyPublished,
  otherCopy,
  wouldBeLatest,
  type PackagePublisher,
} from '../../../plugins/publish/registry/step.ts'
import { waitForIndex } from '../../../plugins/publish/registry/wait.ts'
import { build, builtGems, inPushingOrder, type Gem } from './build.ts'
import { fullNameOf, isSameGemVersion, type GemId } from './names.ts'
import { complaintIn, readGemspec, runTool } from './ruby.ts'
import { serverFor, type Server, type ServerChoices } from './server.ts'

interface Choices extends ServerChoices {
  files?: readonly string[]
}

/** What one gemspec gives. */
interface Target extends GemId {
  server: Server
}

const ABOUT_ACCESS = /Access Denied|API key|permission|not allowed to push|multifactor|\bMFA\b|Unauthorized/i

const fileNameOf = (gem: GemId) => `${fullNameOf(gem)}.gem`

/** Takes a release's gems to their servers. Their order is known only once they are built. */
export function publisherOf(
  release: ReleaseContext,
  gemspecs: readonly string[],
  version: string,
  choices: Choices,
): PackagePublisher {
  let read: Promise<Target[]> | undefined
  let gems: (Gem & Target)[] | undefined
  let differs = false
  const targetsIn = (step: StepContext) => (read ??= Promise.all(gemspecs.map((file) => targetOf(step, file))))
  const isPlanned = (gem: GemId) => isSameGemVersion(gem.version, version)
  const shownOf = async ({ server, name }: Target) => (await server.list({ name, version })).filter(isPlanned)

  /** The file names of all the release's gems. A later run has them from the tag, whatever it can build or download. */
  const packed = () => release.packed?.filter((name) => name.endsWith('.gem')) ?? gems?.map(fileNameOf) ?? []

  async function targetOf(step: StepContext, file: string): Promise<Target> {
    const spec = await readGemspec(step, file)
    return {
      name: spec.name,
      platform: spec.platform,
      version,
      server: await serverFor(step, release.env, file, spec, choices),
    }
  }

  async function verify(step: StepContext): Promise<Problem[]> {
    await runTool(step, 'gem', ['--version'], { quiet: true })
    const problems = []
    for (const target of await targetsIn(step)) {
      const { server } = target
      problems.push(
        ...(await step.shared(`gem key ${server.host} ${choices.key ?? ''}`, () =>
          server.checkKey().then(() => [], problemsOf),
        )),
      )
      if (!step.resumed) problems.push(...(await checkIsFree(target).catch(problemsOf)))
    }
    return problems
  }

  async function checkIsFree(target: Target): Promise<Problem[]> {
    const { name, server } = target
    // Bundler takes a prerelease where there is nothing else.
    if (release.options.snapshot && (await server.list({ name, version: '0' })).length === 0)
      return [wouldBeLatest(server.title, name)]
    if ((await shownOf(target)).length > 0) {
      return [alreadyPublished(release, server.title, `${name} ${version}`)]
    }
    if (!(await server.onceHad(target))) return []
    const message = `${server.title} once had ${name} ${version}, and a version can never be used again.`
    return [error('already-published', message, 'Choose a higher version with release-as.')]
  }

  async function prepare(step: StepContext): Promise<(Gem & Target)[]> {
    if (gems) return gems
    const targets = await targetsIn(step)
    const found = choices.files ? await builtGems(step, release, choices.files) : []
    for (const file of choices.files ? [] : gemspecs) found.push(await build(step, release, file))
    // The jobs of a matrix may each have built the gem for any platform.
    const distinct = [...new Map(found.map((gem) => [fileNameOf(gem), gem])).values()]
    const own = inPushingOrder(distinct).flatMap((gem) => {
      const server = targets.find(({ name }) => name === gem.name)?.server
      if (server && isPlanned(gem)) return { ...gem, server }
      // One folder may hold the gems of several packages.
      if (!server && release.workspace) return []
      const planned = listed([...new Set(targets.map(({ name }) => `${name} ${version}`))], 'or')
      const help = choices.files
        ? 'Build it from the stamped files, or leave it out of files.'
        : 'Let [Stamp] write the version.'
      return fail('rubygems-package', `${gem.origin} gives ${gem.name} ${gem.version}, and not ${planned}.`, help)
    })
    const lacking = targets.find(({ name }) => !own.some((gem) => gem.name === name))
    if (lacking && !step.resumed) {
      const help = 'Build or download it before nextcut runs, or mend files under [RubyGems::Publish].'
      fail('rubygems-package', `No gem of ${lacking.name} matches ${listed(choices.files ?? [], 'or')}.`, help)
    }
    return (gems = own)
  }

  async function missing(step: StepContext): Promise<string[]> {
    const targets = await targetsIn(step)
    const shown = (await Promise.all(targets.map(shownOf))).flat().map(fileNameOf)
    // The tag also names the gems of another section.
    const isOwn = (file: string) => targets.some(({ name }) => new RegExp(`^${escapeRegExp(name)}-\\d`).test(file))
    return packed().filter((file) => isOwn(file) && !shown.includes(file))
  }

  async function publish(step: StepContext): Promise<void> {
    const here = await prepare(step)
    const names = step.resumed ? await missing(step) : packed()
    for (const gem of here.filter((each) => names.includes(fileNameOf(each)))) {
      await push(step, gem)
      const mayBeNeeded = release.together.length > 1 || here.some(({ needs }) => needs.includes(gem.name))
      if (mayBeNeeded && !(await waitForIndex(step, fullNameOf(gem), () => isShown(gem), 120)))
        step.report(
          warning('registry-failed', `${fullNameOf(gem)} is pushed, but ${gem.server.title} does not show it yet.`),
        )
    }
    const lacking = names.filter((name) => !here.some((gem) => fileNameOf(gem) === name))
    if (lacking.length === 0) return
    const help = `Build or download what the first run had, and run nextcut resume ${release.tag}.`
    fail('rubygems-package', `The release lacks ${listed(lacking, 'and', 5)}, which this run does not have.`, help)
  }

  const copyOf = async (gem: Target) => (await shownOf(gem)).find(({ platform }) => platform === gem.platform)
  const isShown = async (gem: Target) => (await copyOf(gem)) !== undefined

  /** After a push that failed. It throws where the gem is there, but is someone else's. */
  async function isThere(step: StepContext, gem: Gem & Target): Promise<boolean> {
    const copy = await copyOf(gem).catch(() => undefined)
    const ours = createHash('sha256').update(gem.bytes).digest('hex')
    // A second build need not give the bytes of the first.
    differs = !step.resumed && (copy?.checksum ?? ours) !== ours
    return differs ? fail('rubygems-differs', ...otherCopy(gem.server.title, fullNameOf(gem))) : copy !== undefined
  }

  async function push(step: StepContext, gem: Gem & Target): Promise<void> {
    const { server } = gem
    const name = fullNameOf(gem)
    const waitOut = rateLimit(step, server.title)
    for (;;) {
      const output = await inScratchFolder(async (scratch) => {
        const file = join(scratch, fileNameOf(gem))
        writeFileSync(file, gem.bytes)
        // At a terminal, gem may ask for a one-time password.
        const options = { env: { GEM_HOST_API_KEY: await server.key() }, interactive: true }
        return runTool(step, 'gem', ['push', file, '--host', server.host], options)
      })
      if (output.code === 0) return
      // gem tells what the server said, but not its status.
      const complaint = complaintIn(output)
      const isRepeat = /Repushing of gem versions/.test(complaint) && !/A yanked version/.test(complaint)
      if (/Retry later|Too Many Requests/i.test(complaint)) {
        await waitOut()
      } else if ((await isThere(step, gem)) || isRepeat) {
        step.log(`${server.title} has ${name} already`)
        return
      } else if (ABOUT_ACCESS.test(complaint)) {
        const help = `Check that the key or the trusted publisher may push ${gem.name} without a one-time password.`
        fail('registry-access', `${server.title} refuses ${name}. ${complaint}`, help)
      } else {
        fail('registry-failed', `gem could not push ${name}. ${complaint}`, 'Mend what it reports, and run again.')
      }
    }
  }

  const isDone = async (step: StepContext) => packed().length > 0 && !differs && (await missing(step)).length === 0
  return { verify, prepare, packed, isDone, publish }
}
