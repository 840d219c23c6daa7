import type { StepContext } from '../../../api/steps.ts'
import { fail } from '../../../common/problem.ts'
import { inScratchFolder } from '../../../common/scratch.ts'
import { askRegistry, jsonIn, shown, type Question } from '../../../plugins/publish/registry/ask.ts'
import { complaintIn, type Cargo } from './cargo.ts'
import { CRATES_IO, titleOf, type Registry } from './config.ts'
import { withoutBuild, type Crate } from './crate.ts'

/** `new`: the registry has no version of that crate at all. */
type Standing = { is: 'free' | 'new' } | { is: 'there'; checksum?: unknown }

const NOT_THERE = [404, 410, 451]

/** The addresses of a sparse index and of its API. Undefined where only cargo can read it: it needs git, or a login. */
export function openIndex(step: StepContext, { index = '' }: Registry) {
  return step.shared(`crates index ${index}`, async () => {
    if (!index.startsWith('sparse+')) return undefined
    const base = index.slice('sparse+'.length).replace(/\/?$/, '/')
    const answer = await askRegistry(step, `${base}config.json`)
    const config = jsonIn(answer)
    if (answer.status === 401 || config?.['auth-required'] === true) return undefined
    if (answer.status !== 200 || !config?.dl) {
      const message = `${shown(base)} is not a Cargo index: it answered ${answer.status} for config.json.`
      fail('registry-failed', message, "Check the registry's index in Cargo's config, and run again.")
    }
    return { base, api: typeof config.api === 'string' ? config.api.replace(/\/$/, '') : undefined }
  })
}

/** Asks at an address of crates.io's, which another registry need not have, and may fail on. */
export async function askApi(step: StepContext, registry: Registry, path: string, question?: Question) {
  const api = (await openIndex(step, registry))?.api
  if (!api) return undefined
  const asked = askRegistry(step, `${api}/api/v1/${path}`, question)
  return registry.name === CRATES_IO ? asked : asked.catch(() => undefined)
}

/** The registry's categories, where it lists them. */
export function categoriesOf(step: StepContext, registry: Registry): Promise<string[] | undefined> {
  return step.shared(`crates categories ${registry.name}`, async () => {
    const answer = await askApi(step, registry, 'category_slugs')
    const all = answer && jsonIn(answer)?.category_slugs
    return Array.isArray(all) ? all.map(({ slug }: { slug: string }) => slug) : undefined
  })
}

/** Asks the registry about a crate's version. It throws where there is no answer. */
export async function standingOf(step: StepContext, cargo: Cargo, registry: Registry, crate: Crate): Promise<Standing> {
  const { name, version } = crate
  const giveUp = (why: string) =>
    fail('registry-failed', `Could not ask ${titleOf(registry)} about ${name}. ${why}`, 'Check it, and run again.')
  const index = await openIndex(step, registry)
  if (!index) {
    const output = await askCargo(cargo, registry, `${name}@${version}`)
    if (output.code === 0) return { is: 'there' }
    return /^error: could not find `.*` in registry/m.test(output.stderr) ? { is: 'free' } : giveUp(complaintIn(output))
  }
  const answer = await askRegistry(step, index.base + pathOf(name.toLowerCase()))
  if (NOT_THERE.includes(answer.status)) return { is: 'new' }
  const entries = answer.text.match(/\S.*/g)?.map((text) => jsonIn({ ...answer, text })) ?? []
  if (answer.status !== 200 || !entries.every((each) => typeof each?.vers === 'string'))
    return giveUp(`It answered ${answer.status}, and not with a list of versions.`)
  // A yanked version is listed too, and can never be used again.
  const entry = entries.find((each) => withoutBuild(String(each?.vers)) === version)
  return entry ? { is: 'there', checksum: entry.cksum } : { is: 'free' }
}

/** Outside the project, where cargo would write a lock file, or answer from the project's own manifest. */
function askCargo(cargo: Cargo, { name, index, configFiles }: Registry, spec: string) {
  // A file that is named outweighs the environment, so the index is said again.
  const config = [...configFiles, `registries.${name}.index=${JSON.stringify(index)}`].map((each) => `--config=${each}`)
  return inScratchFolder((cwd) => cargo([...config, 'info', `--registry=${name}`, spec], { cwd, quiet: true }))
}

function pathOf(name: string): string {
  if (name.length > 3) return `${name.slice(0, 2)}/${name.slice(2, 4)}/${name}`
  return name.length === 3 ? `3/${name.charAt(0)}/${name}` : `${name.length}/${name}`
}
