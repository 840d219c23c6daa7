// All that waits in .changeset, read once for every package.
import { posix } from 'node:path'
import valid from 'semver/functions/valid.js'
import isHigher from 'semver/functions/gt.js'
import { isObject } from '../../../api/answer.ts'
import type { History, HistoryContext } from '../../../api/context.ts'
import { addTo } from '../../../common/group.ts'
import { ProblemError, type Problem } from '../../../common/problem.ts'
import { listed, suggest } from '../../../common/words.ts'
import { filesAt, malformed } from '../tool.ts'
import { PRE, readConfig, type Config } from './config.ts'
import { isChangeset, splitChangeset } from './file.ts'
import { readHeader } from './header.ts'
import { planMoves, SECTIONS, STEPS, type Changeset, type NpmPackage } from './steps.ts'

/** `history` is absent for a package that nextcut does not tag. */
export type Placed = NpmPackage & { isPrivate: boolean; history?: History }

export type Waiting = Awaited<ReturnType<typeof readWaiting>>

/** The problems' files are from the workspace's top. */
export async function readWaiting(context: HistoryContext, isKept: boolean) {
  const { files, workspace } = context
  const read = (path: string) => files.read(posix.join(workspace?.path ?? '.', path))
  // Of a leftover config, only the list of the files that are released already counts.
  const config = readConfig((path) => (isKept || path === PRE ? read(path) : undefined))
  const packages = (workspace?.members ?? [undefined])
    .flatMap((member) =>
      packageAt(member?.path ?? '.', read, config, member ? context.history.ofMember(member) : context.history),
    )
    .sort((a, b) => (a.path < b.path ? -1 : 1))

  const problems: Problem[] = []
  const all = filesAt(files, workspace)
    .filter((file) => isChangeset(file) && (isKept || !isInPre(file)))
    .flatMap((file) => {
      try {
        const text = read(file)
        return text === undefined ? [] : readChangeset(file, text, packages, config)
      } catch (thrown) {
        if (!(thrown instanceof ProblemError)) throw thrown
        problems.push(...thrown.problems)
        return []
      }
    })
  const isPre = config.pre?.isExiting === false
  const isUsed = ({ file }: Changeset) => isPre && (isInPre(file) || config.pre?.used.has(idOf(file)))
  // With no commit to delete it, a file outlives its release.
  async function isOut({ file, steps }: Changeset) {
    const { history, path = '.' } = packages.find((each) => steps.has(each.name) && each.history?.last) ?? {}
    const release = isPre || context.options.channel ? history?.last : history?.lastStable
    if (context.keepsEdits || !isKept || !history || !release) return false
    const isTop = history === context.history && (workspace?.path ?? '.') === '.'
    const own = isTop || packages.filter((each) => each.history === history).length > 1 ? '.' : path
    return (await history.readAtLastRelease(posix.relative(`/${own}`, `/${file}`), release)) !== undefined
  }
  const areOut = await Promise.all(all.map(isOut))
  const changesets = all.filter((each, at) => !isUsed(each) && !areOut[at])

  const byTag = new Map<History, NpmPackage[]>()
  for (const each of packages) if (each.history) addTo(byTag, each.history, each)
  const sharing = [...byTag.values()].filter((some) => some.length > 1)
  return { config, packages, all, changesets, problems, moves: planMoves(packages, changesets, config, sharing) }
}

export const isInPre = (file: string) => file.startsWith('.changeset/pre/')
export const idOf = (file: string) => posix.basename(file, '.md')

function packageAt(
  path: string,
  read: (path: string) => string | undefined,
  config: Config,
  history?: History,
): Placed[] {
  const manifest = parsed(read(posix.join(path, 'package.json')))
  const { name } = manifest
  if (typeof name !== 'string') return []
  const written = typeof manifest.version === 'string' ? valid(manifest.version) : null
  // In mode tag the manifest stays behind.
  const tagged = valid(history?.last?.version)
  const version = (tagged && written && isHigher(tagged, written) ? tagged : written) ?? '0.0.0'
  const isPrivate = manifest.private === true
  const reasons = [
    config.isIgnored(name) && '.changeset/config.json lists it under ignore.',
    isPrivate &&
      !config.versionsPrivate &&
      'It is private, and privatePackages in .changeset/config.json does not version those.',
    !written && 'Its package.json has no version.',
  ]
  const ranges = Object.fromEntries(SECTIONS.map((key) => [key, isObject(manifest[key]) ? manifest[key] : {}]))
  return [{ name, path, version, isPrivate, history, ranges, heldBack: reasons.find((it) => it !== false) }]
}

/** The survey of the packages tells of a manifest that is broken. */
export function parsed(text = ''): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(text)
    return isObject(value) ? value : {}
  } catch {
    return {}
  }
}

function readChangeset(file: string, text: string, packages: readonly NpmPackage[], config: Config): Changeset {
  const { header, note } = splitChangeset(file, text)
  const lines = readHeader(file, header)
  const refuse = (line: number, what: string, help: string) => new ProblemError(malformed(file, line, what, help))
  const steps: Changeset['steps'] = new Map()
  const held: string[] = []
  for (const { name, step: given, line } of lines) {
    const step = STEPS.find((it) => it === given)
    const each = packages.find((it) => it.name === name)
    if (!step) throw refuse(line, `gives ${name} the step "${given}"`, 'Use major, minor, patch or none.')
    if (steps.has(name)) throw refuse(line, `names ${name} twice`, 'Keep one of the lines.')
    if (!each && !config.isIgnored(name)) {
      const help = suggest(
        name,
        packages.map((it) => it.name),
        "Use the name in the package's package.json.",
      )
      throw refuse(line, `names ${name}, which is none of the project's packages`, help)
    }
    if (!each || each.heldBack) held.push(name)
    steps.set(name, step)
  }
  if (held.length > 0 && held.length < steps.size) {
    const line = lines.find(({ name }) => held.includes(name))?.line ?? 2
    throw refuse(line, `names packages that are released, and also ${listed(held)}, held back`, 'Split it in two.')
  }
  return { file, steps, note }
}
