// Works out which packages a set of changesets releases, and as what, by changesets' rules.
import compare from 'semver/functions/compare.js'
import increment from 'semver/functions/inc.js'
import prereleaseOf from 'semver/functions/prerelease.js'
import satisfies from 'semver/functions/satisfies.js'
import validRange from 'semver/ranges/valid.js'
import type { Bump } from '../../../common/bump.ts'
import { listed } from '../../../common/words.ts'
import type { Config } from './config.ts'

export const STEPS = ['none', 'patch', 'minor', 'major'] as const
export type Step = Bump | 'none'
export const SECTIONS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'] as const

export interface NpmPackage {
  name: string
  /** From the workspace's top. */
  path: string
  version: string
  /** Why it is never versioned. */
  heldBack?: string
  ranges: Partial<Record<(typeof SECTIONS)[number], Record<string, unknown>>>
}

export interface Changeset {
  /** From the workspace's top. */
  file: string
  steps: Map<string, Step>
  note: string
}

export interface Move {
  package: NpmPackage
  step: Step
  /** What it counts on from, which in a group may be another member's version. */
  from: string
  to: string
  /** What its own changesets do not explain. */
  reason?: string
}

export const rank = (step: Step) => STEPS.indexOf(step)

/** A range as the package's users get it. Undefined for a link, a catalog or the like. */
export function rangeOn(given: unknown, version: string): string | undefined {
  if (typeof given !== 'string' || given === '') return undefined
  const range = given.replace(/^workspace:/, '')
  if (range === given) return validRange(range) === null ? undefined : range
  if (range === '^' || range === '~') return range + version
  return range === '*' || validRange(range) === null ? version : range
}

/** By name. `sharing` are the packages that have one tag between them, and so are as good as fixed. */
export function planMoves(
  packages: readonly NpmPackage[],
  changesets: readonly Changeset[],
  config: Config,
  sharing: readonly NpmPackage[][],
): Map<string, Move> {
  const members = (matchers: Config['fixed']) => matchers.map((is) => packages.filter(({ name }) => is(name)))
  const [fixed, linked] = [[...members(config.fixed), ...sharing], members(config.linked)]
  const { pre } = config
  const moves = new Map<string, Move>()

  function counterOf(each: NpmPackage): number {
    const group = [...fixed, ...linked].findLast((some) => some.includes(each)) ?? [each]
    return Math.max(
      ...group.map(({ version }) => (prereleaseOf(version)?.findLast((it) => typeof it === 'number') ?? -1) + 1),
    )
  }
  function move(
    each: NpmPackage,
    step: Step,
    reason?: string,
    from = moves.get(each.name)?.from ?? each.version,
  ): Move {
    const suffix = pre && !pre.isExiting ? `-${pre.tag}.${counterOf(each)}` : ''
    const to = step === 'none' ? from : `${increment(from, step) ?? from}${suffix}`
    const made = { package: each, step, from, to, reason }
    moves.set(each.name, made)
    return made
  }
  const stepOf = ({ name }: NpmPackage) => moves.get(name)?.step ?? 'none'

  const byName = new Map(packages.map((each) => [each.name, each]))
  for (const [name, step] of changesets.flatMap(({ steps }) => [...steps])) {
    const each = byName.get(name)
    if (each && !each.heldBack && rank(step) >= rank(stepOf(each))) move(each, step)
  }

  function drawInDependents(): void {
    const queue = [...moves.values()]
    for (const moved of queue) {
      if (moved.step === 'none') continue
      for (const each of packages.filter((it) => !it.heldBack && dependsOn(it, moved.package, config))) {
        const [step, reason] = calledFor(each, moved, config) ?? []
        if (step && (!moves.has(each.name) || rank(step) > rank(stepOf(each)))) queue.push(move(each, step, reason))
      }
    }
  }
  function level(group: readonly NpmPackage[], kind: 'fixed' | 'linked'): void {
    const moving = group.filter((each) => stepOf(each) !== 'none')
    const step = STEPS.findLast((it) => moving.some((each) => stepOf(each) === it))
    const from = group
      .map(({ version }) => version)
      .sort(compare)
      .at(-1)
    for (const each of kind === 'fixed' ? group : moving) {
      if (!step || each.heldBack || (stepOf(each) === step && moves.get(each.name)?.from === from)) continue
      const others = listed(
        group.filter((it) => it !== each).map(({ name }) => name),
        'and',
        5,
      )
      move(each, step, `it is ${kind === 'fixed' ? 'fixed to' : 'linked with'} ${others}`, from)
    }
  }
  const state = () => [...moves.values()].map(({ step, to }) => `${step} ${to}`).join()
  // Steps only rise, so this ends.
  for (let before; before !== state();) {
    before = state()
    drawInDependents()
    for (const group of fixed) level(group, 'fixed')
    for (const group of linked) level(group, 'linked')
  }

  for (const each of pre?.isExiting ? packages : [])
    if (!each.heldBack && stepOf(each) === 'none' && counterOf(each) > 0) move(each, 'patch', 'pre mode has ended')
  return moves
}

/** A range that does not admit the package as it is means a release from the registry. */
function dependsOn(each: NpmPackage, { name, version }: NpmPackage, config: Config): boolean {
  const given = SECTIONS.map((section) => each.ranges[section]?.[name]).findLast((it) => rangeOn(it, version))
  if (typeof given !== 'string' || (config.needsProtocol && !given.startsWith('workspace:'))) return false
  return satisfies(version, rangeOn(given, version) ?? '')
}

function calledFor(each: NpmPackage, moved: Move, config: Config): [Step, string] | undefined {
  const { name } = moved.package
  const calls = SECTIONS.flatMap((section): [Step, string][] => {
    const range = rangeOn(each.ranges[section]?.[name], moved.from)
    if (range === undefined) return []
    const fits = satisfies(moved.to, range)
    const breaksPeer = section === 'peerDependencies' && !config.isV3 && moved.step !== 'patch'
    if (breaksPeer && !(fits && config.sparesPeersInRange)) return [['major', `its peer ${name} moves to ${moved.to}`]]
    if (fits && !config.alwaysReleasesDependents) return []
    return [[section === 'devDependencies' ? 'none' : 'patch', `it depends on ${name}, which moves to ${moved.to}`]]
  })
  return calls.sort(([a], [b]) => rank(b) - rank(a))[0]
}

/** The moves that a package's entry lists as updated dependencies. */
export function updatesFor(each: NpmPackage, moves: readonly Move[], config: Config): Move[] {
  return moves.filter(({ package: { name }, step, from, to }) => {
    const plain = each.ranges.dependencies?.[name]
    const given = plain ?? each.ranges.peerDependencies?.[name]
    const range = rangeOn(given, from)
    if (range === undefined) return false
    if (given === 'workspace:*' || !satisfies(to, range)) return true
    if (step !== 'none' && given !== range && config.listsAllWorkspaceRanges()) return true
    return plain ? rank(step) >= rank(config.raisesFromMinor ? 'minor' : 'patch') : !config.sparesPeersInRange
  })
}
