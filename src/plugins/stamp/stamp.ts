import { fail } from '../../common/problem.ts'
import type { PlanContext } from '../../api/context.ts'
import { definePlugin } from '../../api/plugin.ts'
import { detect as detectManifests, leftAlone, type Left } from '../../stamp/detect.ts'
import { Draft } from '../../stamp/draft.ts'
import { findMain, hasRealVersion } from '../../stamp/main-manifest.ts'
import { draftNamed } from '../../stamp/named.ts'
import type { Source } from '../../formats/source.ts'
import { PEP_440 } from '../../ecosystems/shared/spellings.ts'
import { inOtherMember, ownMember, sourcesOf } from './own-files.ts'
import { draftAsBefore, draftCompanions, draftReleasePlugin, isPassedBy } from './as-before.ts'
import { followUp } from './follow-up.ts'
import { leftBehind } from './left-behind.ts'
import { filesNamedAfter } from './named-after.ts'
import { sortsLower } from './sorts-lower.ts'
import { excludedBy, PLACE_SETTINGS, releaseOf } from './shared.ts'

export default definePlugin({
  name: 'Stamp',
  summary: 'Writes the version into files, and changes no other byte.',
  settings: {
    file: { type: 'list', default: [], aliases: ['files'], description: 'Files or globs to stamp' },
    ...PLACE_SETTINGS,
    detect: { type: 'boolean', description: 'Also find the manifests; true in @Auto, and where no file is named' },
    bump_after_release: {
      type: 'boolean',
      default: true,
      description: 'Make the second commit that past releases had, such as the one that opens the next -SNAPSHOT',
    },
  },

  async describe(context, { file, key, pattern, detect = file.length === 0 }) {
    if (file.length === 0 && key.length + pattern.length > 0) {
      fail('config-missing-key', '[Stamp] needs file to go with key or pattern.', 'Add "file = …".')
    }
    if (!detect) return undefined
    const { main, name, problems } = await findMain(sourcesOf(context).detected)
    const isOwn = main && !excludedBy([...file, ...(context.options.files ?? [])])(main.path)
    // A crate may inherit its version from the workspace, which is out of sight here.
    const declaredVersion = isOwn ? (main.version ?? ownMember(context)?.version) : undefined
    return { ...main?.ecosystem.description, name, declaredVersion, problems }
  },

  async edit(context, { file, key, pattern, detect = file.length === 0 }) {
    const { named: source, detected } = sourcesOf(context)
    const draft = new Draft(source, releaseOf(context, context.version), detected)
    const more = detect ? (context.options.files ?? []) : []
    const left = detect ? await draftDetected(draft, detected, context, [...file, ...more]) : []

    const { previous, history, declaredVersion, version } = context
    const pythonPrevious = previous && PEP_440.of(previous)
    // The new version counts too: another section, or the maintainer, may have written it already.
    const mentioned = [previous, pythonPrevious, history.lastStable?.version, declaredVersion, version]
    const known = [...new Set(mentioned.filter((it) => it !== undefined))]
    await draftNamed(draft, source, { globs: file, keys: key, patterns: pattern }, known)
    await draftNamed(draft, source, { globs: more }, known)
    if (detect) await draftReleasePlugin(draft, source, context)
    if (detect) await draftAsBefore(draft, source, context, [...file, ...more])
    if (key.length + pattern.length === 0) draftCompanions(draft, source, context)

    const { edits, problems } = draft.finish()
    const added = detect ? (await filesNamedAfter(context, source, excludedBy([...file, ...more]))).edits : []
    return { edits: [...edits, ...added], problems: [...problems, ...leftAlone(left, draft.paths())] }
  },

  async check(context, { file, detect = file.length === 0 }) {
    if (!detect) return undefined
    const { named, detected } = sourcesOf(context)
    const globs = [...file, ...(context.options.files ?? [])]
    return { problems: [...(await leftBehind(context, named, globs)), ...(await sortsLower(context, detected))] }
  },

  async followUp(context, { file, bump_after_release: isWanted, detect = file.length === 0 }) {
    if (!detect || !isWanted) return undefined
    const tests = [excludedBy([...file, ...(context.options.files ?? [])]), inOtherMember(context)]
    return followUp(context, (path) => tests.some((test) => test(path)))
  },
})

async function draftDetected(draft: Draft, source: Source, context: PlanContext, globs: string[]): Promise<Left[]> {
  const { previous, declaredVersion, version, keepsEdits } = context
  const { main } = await findMain(source)
  const isIdle = hasRealVersion(main) && (await isPassedBy(main, context, sourcesOf(context).named))
  const { chosen, unversioned, left } = await detectManifests(source, {
    isMainIdle: isIdle,
    versions: [previous, isIdle ? undefined : declaredVersion, version].filter((it) => it !== undefined),
    // A bare 0.0.0 is where a new project starts. With no commit, the placeholder stays in the repository anyway.
    replacesPlaceholder: (placeholder) => !keepsEdits || (!previous && /^[0.]+$/.test(placeholder)),
    isExcluded: excludedBy(globs),
  })
  await draft.addManifests(chosen)
  for (const found of [...chosen, ...unversioned]) {
    draft.attempt(() => draft.problems.push(...(found.ecosystem.check?.(found, context, source) ?? [])))
  }
  return left
}
