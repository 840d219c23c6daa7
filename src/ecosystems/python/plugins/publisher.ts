import { digest } from '../../../common/digest.ts'
import { fail, isError, ProblemError, problemsOf, warning, type Problem } from '../../../common/problem.ts'
import { listed } from '../../../common/words.ts'
import type { ReleaseContext } from '../../../api/context.ts'
import type { StepContext } from '../../../api/steps.ts'
import { Source } from '../../../formats/source.ts'
import { rateLimit, shown } from '../../../plugins/publish/registry/ask.ts'
import { alreadyPublished, wouldBeLatest, type PackagePublisher } from '../../../plugins/publish/registry/step.ts'
import { waitForIndex } from '../../../plugins/publish/registry/wait.ts'
import { build, builtFiles } from './build.ts'
import { checkForWarehouse, checkIdentity, checkName, checkNeeds } from './check-files.ts'
import type { Destination } from './destination.ts'
import { contentsOf, isOf, isStable, isWheel, partsOfName, type DistFile, type Metadata } from './dist-file.ts'
import { indexClient, type Listing } from './index-client.ts'
import { storedLogin, trustedLogin, type Login } from './login.ts'
import type { PythonProject } from './project.ts'
import { complaintIn, findTool, type Tool, type ToolName } from './tools.ts'
import { checkWithTwine, upload } from './upload.ts'

interface Choices {
  files?: readonly string[]
  only?: string
  isolation: boolean
  builder?: ToolName
  uploader?: ToolName
}

/** A token from trusted publishing is renewed with a third of its life left. */
const TOKEN_USE_IN_MS = 10 * 60_000
const INDEX_LAG_IN_SECONDS = 120

/** Takes one project's files to the index. */
export function publisherOf(
  release: ReleaseContext,
  project: PythonProject,
  destination: Destination,
  choices: Choices,
): PackagePublisher {
  const { env } = release
  const spec = `${project.name} ${project.version}`
  const isOwn = (name: string) => isOf(project, partsOfName(name))
  const usesUv = new Source(release).upwards(project.file, 'uv.lock').length > 0
  const either = (usual: ToolName, chosen?: ToolName): ToolName[] =>
    chosen ? [chosen] : usesUv ? ['uv', usual] : [usual, 'uv']

  let stored: Promise<Login | undefined> | undefined
  let minted: { login: Login; until: number } | undefined
  let builder: Promise<Tool> | undefined
  let uploader: Promise<Tool> | undefined
  let files: DistFile[] | undefined
  let differs = false
  const storedIn = (step: StepContext) => (stored ??= storedLogin(step, env, destination))
  const indexIn = async (step: StepContext) => indexClient(step, env, destination, await storedIn(step))
  const list = async (step: StepContext) => (await indexIn(step)).list(project.name)
  const builderIn = (step: StepContext) =>
    (builder ??= findTool(step, either('build', choices.builder), project.path, `build ${project.name}`))
  const uploaderIn = (step: StepContext) =>
    (uploader ??= findTool(step, either('twine', choices.uploader), project.path, `upload ${project.name}`))

  /** The names of all the release's files. A later run has them from the tag, whatever it can build or download. */
  const recorded = release.packed?.filter(isOwn) ?? []
  const packed = () => (recorded.length > 0 ? recorded : (files ?? []).map(({ name }) => name))
  const missingFrom = (listing: Listing) => packed().filter((name) => !listing.has(name))

  async function loginIn(step: StepContext): Promise<Login> {
    const login = await storedIn(step)
    if (login) return login
    if (!minted || minted.until < Date.now())
      minted = { login: await trustedLogin(step, env, destination), until: Date.now() + TOKEN_USE_IN_MS }
    return minted.login
  }

  async function verify(step: StepContext): Promise<Problem[]> {
    const checks = [
      async () => {
        await Promise.all([uploaderIn(step), choices.files ? undefined : builderIn(step)])
        return []
      },
      async () => (await indexIn(step)).checkLogin(await loginIn(step), project.name),
      async () => {
        if (step.resumed) return []
        const names = [...(await list(step)).keys()]
        if (release.options.snapshot && !names.some(isStable)) return [wouldBeLatest(destination.name, project.name)]
        if (!names.some(isOwn)) return []
        return [alreadyPublished(release, destination.name, spec)]
      },
    ]
    return (await Promise.all(checks.map((check) => check().catch(problemsOf)))).flat()
  }

  async function prepare(step: StepContext): Promise<DistFile[]> {
    if (files) return files
    const found = await (choices.files
      ? builtFiles(step, release, project, choices.files)
      : build(step, await builderIn(step), release, project, choices))
    // A wheel goes first: PyPI takes the metadata from the first file, and until one is there pip builds the sdist.
    found.sort((a, b) => Number(isWheel(b.name)) - Number(isWheel(a.name)))
    const problems = await checkFiles(step, found)
    if (problems.some(isError)) throw new ProblemError(...problems)
    for (const problem of problems) step.report(problem)
    return (files = found)
  }

  async function checkFiles(step: StepContext, found: readonly DistFile[]): Promise<Problem[]> {
    const { isWarehouse } = destination
    const tool = await uploaderIn(step)
    const problems = []
    let first: Metadata | undefined
    for (const file of found) {
      const contents = await contentsOf(file)
      const { metadata } = contents
      first ??= metadata
      problems.push(
        ...checkIdentity(project, file, metadata, !choices.files),
        ...checkNeeds(release, project, metadata),
      )
      if (isWarehouse || tool.name === 'uv')
        problems.push(...checkName(isWarehouse ? destination.name : tool.name, project, file))
      if (isWarehouse) problems.push(...checkForWarehouse(destination, file, contents))
    }
    if (!first || problems.some(isError)) return problems
    if (isWarehouse)
      problems.push(...(await (await indexIn(step)).checkMetadata(await loginIn(step), first, project.file)))
    if (tool.name === 'twine')
      problems.push(...(await checkWithTwine(tool, found, isWarehouse && first.has('description'))))
    return problems
  }

  async function isDone(step: StepContext): Promise<boolean> {
    return packed().length > 0 && missingFrom(await list(step)).length === 0 && !differs
  }

  async function publish(step: StepContext): Promise<void> {
    const here = await prepare(step)
    const names = step.resumed ? missingFrom(await list(step)) : packed()
    const lacking = names.filter((name) => !here.some((file) => file.name === name))
    for (const file of here.filter(({ name }) => names.includes(name))) step.log(await send(step, file))
    if (lacking.length > 0) {
      const message = `${destination.name} lacks ${listed(lacking, 'and', 5)}, which this run does not have.`
      fail('pypi-package', message, `Build or download what the first run had, and run nextcut resume ${release.tag}.`)
    }
    // The tools take any page for success, such as a proxy's form to sign in.
    if (await waitForIndex(step, spec, () => isDone(step), INDEX_LAG_IN_SECONDS)) return
    const message = `${destination.name} took the upload of ${spec}, but ${shown(destination.indexUrl)} does not show it.`
    step.report(warning('registry-failed', message, 'If it stays away, check repository and index_url, and run again.'))
  }

  /** Resolves to a line for the log. */
  async function send(step: StepContext, file: DistFile): Promise<string> {
    const { name: index } = destination
    const waitOut = rateLimit(step, index)
    for (;;) {
      const output = await upload(await uploaderIn(step), destination, await loginIn(step), file)
      if (output.code === 0) return `Uploaded ${file.name} to ${index}`
      const complaint = complaintIn(output)
      const status = /(?:HTTPError:|status code) (\d{3})\b/.exec(complaint)?.[1]
      // The limit on new projects lasts for an hour.
      if (status === '429' && !complaint.includes('new projects')) {
        await waitOut()
        continue
      }
      if (await isThere(step, file, status === '409' || /already exist/i.test(complaint)))
        return `${index} has ${file.name} already`
      const help = `Check that the token or the trusted publisher may upload ${project.name}.`
      if (status === '401' || status === '403')
        fail('registry-access', `${index} refuses ${file.name}. ${complaint}`, help)
      fail(
        'registry-failed',
        `${file.name} could not be uploaded. ${complaint}`,
        'Mend what it reports, and run again.',
      )
    }
  }

  /** After a failed upload. "It exists" is also said of other bytes and of a deleted file, so the index must show it. */
  async function isThere(step: StepContext, file: DistFile, isSaidToExist: boolean): Promise<boolean> {
    let listing: Listing | undefined
    const isListed = async () => (listing = await list(step)).has(file.name)
    const isShown = await (isSaidToExist
      ? waitForIndex(step, file.name, isListed, INDEX_LAG_IN_SECONDS)
      : isListed().catch(() => false))
    const theirs = listing?.get(file.name)
    // A second build need not give the bytes of the first.
    differs = !step.resumed && theirs !== undefined && theirs !== digest(file.read())
    if (!differs) return isShown
    const message = `${destination.name} has ${file.name} already, with other content than was built here.`
    fail('pypi-differs', message, 'A file can never be replaced. If that copy is wrong, release a higher version.')
  }

  return { verify, prepare, packed, isDone, publish }
}
