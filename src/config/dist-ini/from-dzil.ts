// Under builder = dzil, the sections come from the installed Dist::Zilla, which alone can open any bundle.
import { asWarning, notice, ProblemError } from '../../common/problem.ts'
import { untrustedEvent } from '../../common/trust.ts'
import { listed } from '../../common/words.ts'
import { askDzil, headerOf, type DzilAnswer, type DzilPlugin } from '../../ecosystems/perl/plugins/dzil/ask.ts'
import { canFill } from '../../ecosystems/perl/plugins/release/auto-version-template.ts'
import { loadBuiltIn } from '../../plugins/registry.ts'
import type { ConfigFile } from '../readers.ts'
import type { KeyValue, SourceSection } from '../source.ts'
import { settingIn } from '../values.ts'
import { flattened, leftOut, type Flat } from './bundles.ts'
import { WEIGHTY_KEYS } from './known-keys.ts'
import { cpanmCommand, type PerlModule } from './modules.ts'
import { choicesIn, placed, type Member } from './placing.ts'
import { block, entriesOf, implied, isTrue, valueOf, withDefaults, without, type Reading } from './reading.ts'

/** nextcut takes these steps itself, or none could be undone or resumed. */
const ALWAYS_OURS = /^(Git::(Check|Commit|Tag|Push)|NextRelease|UploadToCPAN|BumpVersionAfterRelease|RewriteVersion)$/
/** These too, unless they have a key that only Dist::Zilla's own has. */
const OURS_IF_ABLE =
  /^(FakeRelease|ConfirmRelease|CheckChangesHasContent|BlockRelease|TestRelease|(Run|Check)ExtraTests|Run::(Test|\w*Release))$/
const PROVIDERS = /^(AutoVersion|Git::NextVersion)$/
/** The bump after a release chooses its files with them. */
const FINDERS = /^(ExecDir|FileFinder::(ByName|Filter))$/
const STOCK_BUNDLES = /^@(Basic|(Fake)?Classic|Git|Starter(::Git)?)$/
const SKIP = 'skip_version_provider'
const USUAL_RUNNERS = /^(MakeMaker(::Runner)?|ModuleBuild(Tiny)?)$/

/** Undefined where dzil may not or cannot be asked, which has then been reported. */
export async function answerOf(config: ConfigFile, modules: readonly PerlModule[], { problems }: Reading) {
  const { directory, env, mayRunCommands, file } = config
  const event = untrustedEvent(env, mayRunCommands)
  if (event) {
    const message = `dzil is not asked what dist.ini holds, since the project's code is not run under ${event}.`
    const help = 'A release may differ from this plan. Use pull_request for a full preview.'
    problems.push(notice('untrusted-code', message, help, { file }))
    return undefined
  }
  try {
    return await askDzil(directory, env)
  } catch (thrown) {
    const [problem] = thrown instanceof ProblemError ? thrown.problems : []
    if (!problem) throw thrown
    if (problem.code === 'config-bad-plugin') {
      problems.push({ ...problem, file })
      return undefined
    }
    const [, named] = /^cpanm (\S+)/.exec(problem.help ?? '') ?? []
    const all = named && !modules.some(({ name }) => name === named) ? [...modules, { name: named }] : modules
    const lack = { ...problem, file, help: `Install what dist.ini needs: ${cpanmCommand(all)}` }
    // A job that only previews need not install them.
    problems.push(mayRunCommands ? lack : asWarning({ ...lack, message: `${lack.message} A release may differ.` }))
    return undefined
  }
}

/** The sections for the release's steps: nextcut's own with the bundle's settings, and DzilStep for the rest. */
export async function sectionsFrom(
  answer: DzilAnswer,
  written: { root: readonly KeyValue[]; sections: readonly SourceSection[]; file: string; asksForCpan: boolean },
  reading: Reading,
) {
  const choices = choicesIn(written.root, answer.plugins, reading)
  const { members: stock, removed } = await flattened(written.sections, { ...reading, problems: [] })
  // A baked section has its bundle in its name.
  const isStock = ({ name = '', bundle = /^@[^/]*/.exec(name)?.[0] }: Flat) => !bundle || STOCK_BUNDLES.test(bundle)
  const shown = stock.filter(isStock).map(({ plugin }) => plugin)
  const members: Member[] = []
  for (const plugin of answer.plugins) {
    const isSource = ({ name, plugin: header }: SourceSection) => `${plugin.name}/`.startsWith(`${name ?? header}/`)
    const source = written.sections.find(isSource)
    const section = await sectionFor(plugin, source?.place ?? { file: written.file })
    if (choices.get(plugin) !== 'skip' && !(source && leftOut(source, section.plugin, reading)))
      members.push({ ...plugin, section, choice: choices.get(plugin), isOurs: false, isShown: false })
  }
  for (const member of members) {
    const { plugin, bundle } = member.section
    const timesShown = shown.filter((each) => each === plugin).length
    const isAllShown = timesShown >= members.filter(({ section }) => section.plugin === plugin).length
    // However often it is listed, there is one upload.
    member.isShown = plugin === 'UploadToCPAN' ? timesShown > 0 || written.asksForCpan : !bundle || isAllShown
  }

  const has = (header: string) => members.some(({ section }) => section.plugin === header)
  // nextcut's own obeys the release's date, and counts on within a day.
  const isDated = members.some(
    ({ section: { plugin, entries } }) => plugin === 'AutoVersion' && canFill(valueOf(entries, 'format') ?? ''),
  )
  const isByDzil = answer.version !== undefined && !isDated
  // It counts on from the main module's version, once that is tagged.
  const reversions = has('ReversionOnRelease')
  for (const member of members) {
    const { plugin, entries } = member.section
    const isAble = !WEIGHTY_KEYS[plugin]?.some((key) => valueOf(entries, key) !== undefined)
    member.isOurs =
      member.settings !== undefined &&
      !member.choice &&
      (ALWAYS_OURS.test(plugin) ||
        (OURS_IF_ABLE.test(plugin) && isAble) ||
        (PROVIDERS.test(plugin) && !isByDzil) ||
        (FINDERS.test(plugin) && has('BumpVersionAfterRelease')))
  }
  leaveTestsToDzil(members)
  for (const { section, isOurs } of members) {
    if (isOurs && section.plugin === 'Git::Tag' && valueOf(section.entries, 'branch'))
      block(reading, 'nextcut tags the release commit, and not a branch as [Git::Tag] asks.', section.place)
  }

  const sections = placed(members, written.root, reading).map((section) =>
    section.plugin === 'RewriteVersion' && (isByDzil || reversions)
      ? withDefaults({ ...section, entries: without(section.entries, SKIP) }, { [SKIP]: '1' })
      : section,
  )
  const counts = sections.some(({ plugin }) => PROVIDERS.test(plugin)) || valueOf(written.root, 'version')
  if (reversions && !counts) sections.push(implied('Git::NextVersion'))
  else if (isByDzil) sections.push(implied('DzilVersion'))
  sections.push(implied('DzilBuild', { from_module: String(reversions), releasing: String(reversions) }))

  const packers = members.filter(({ roles }) => roles.includes('ArchiveBuilder'))
  if (packers.length > 0) {
    const message = `nextcut packs what dzil has built, in place of ${listed(packers.map(({ name }) => `[${name}]`))}.`
    reading.problems.push(notice('left-to-dzil', message, undefined, packers[0]?.section.place))
  }
  return { sections, removed }
}

async function sectionFor({ name, classes, keys, settings = {} }: DzilPlugin, place: Flat['place']): Promise<Flat> {
  const header = headerOf(classes[0])
  const plugin = header.replace(/^(RewriteVersion|BumpVersionAfterRelease)::Transitional$/, '$1')
  const schema = (await loadBuiltIn(plugin))?.settings ?? {}
  // A bundle may hand all its keys to each member.
  const taken = Object.entries(settings).filter(([key]) => keys.includes(key) || settingIn(schema, key))
  const values = taken.map(([key, items]): [string, string[]] => {
    const isPerlFlag = keys.includes(key) && settingIn(schema, key)?.type === 'boolean'
    if (isPerlFlag) return [key, [isTrue(items[0]) ? '1' : '0']]
    return [key, items.length > 0 ? items : ['']]
  })
  if (header === 'RewriteVersion::Transitional') values.push(['add_missing', ['1']])
  const cut = name.lastIndexOf('/')
  const own = name.slice(cut + 1)
  const entries = entriesOf(Object.fromEntries(values), place)
  return {
    plugin,
    name: own === plugin ? undefined : own,
    bundle: cut > 0 ? name.slice(0, cut) : undefined,
    entries,
    place,
  }
}

/** Dist::Zilla's TestRelease runs every plugin that tests, and nextcut's only those that nextcut has. */
function leaveTestsToDzil(members: readonly Member[]): void {
  const runners = members.filter(({ roles }) => roles.includes('TestRunner'))
  const testers = members.filter(({ section }) => section.plugin === 'TestRelease')
  if (testers.length === 0 || runners.every(({ isOurs, section }) => isOurs || USUAL_RUNNERS.test(section.plugin)))
    return
  for (const member of [...runners, ...testers]) member.isOurs = false
}
