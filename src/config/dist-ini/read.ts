import { isError, type Problem } from '../../common/problem.ts'
import type { ConfigFile, ReadConfig } from '../readers.ts'
import type { Source, SourceSection } from '../source.ts'
import { isStash } from '../stashes.ts'
import { readIni } from '../syntax/ini.ts'
import { bakedDistIni } from './bake.ts'
import { flattened } from './bundles.ts'
import { withDzilDefaults } from './defaults.ts'
import { answerOf, sectionsFrom } from './from-dzil.ts'
import { withOneOfEachGitStep } from './git.ts'
import { withImpliedSections } from './implied.ts'
import { withKnownKeys } from './keys.ts'
import { cpanmCommand, forCpanm, modulesOf } from './modules.ts'
import { providedName, withProvidedRights } from './provided.ts'
import { implied, valueOf, withDefaults, type Reading } from './reading.ts'
import { optionsFromEnv, translateRoot } from './root.ts'
import { sortOut, withUniqueNames } from './sections.ts'
import { knownStashes, readDzilStashes } from './stashes.ts'

/**
 * Turns a dist.ini into the config that a nextcut file would need for the same release: no bundles, Dist::Zilla's
 * defaults written out, and nothing that the assembler would not know.
 */
export async function readDistIni(config: ConfigFile, problems: Problem[]): Promise<ReadConfig> {
  const { text, file, files, env } = config
  // To Dist::Zilla, `# key = value` is a key that nothing uses, and projects rely on that.
  const parsed = readIni(text.replace(/^[ \t]*#(?=.*=)/gm, ';'), file, problems)
  const written = plainly(parsed)
  const modules = modulesOf(parsed, text, files)
  const isBuiltByDzil = valueOf(written.root, 'builder')?.toLowerCase() === 'dzil'
  const reading: Reading = { files, env, problems, isBuiltByDzil, blocks: [] }
  const answer = isBuiltByDzil && !problems.some(isError) ? await answerOf(config, modules, reading) : undefined
  const plugins = written.sections.filter((section) => !isStash(section))
  const targets = config.given.publish ?? written.root.flatMap(({ key, value }) => (key === 'publish' ? value : []))
  const asksForCpan = /\bcpan\b/i.test(targets.join())
  const { sections: found, removed } = answer
    ? await sectionsFrom(answer, { root: written.root, sections: plugins, file, asksForCpan }, reading)
    : await knownSections(plugins, reading)
  const facts = {
    name: answer?.name ?? providedName(found, config.directory),
    is_trial: answer?.status && answer.status !== 'stable' ? '1' : undefined,
  }
  const stated = translateRoot(withDefaults({ ...implied('_'), entries: written.root }, facts).entries, file, reading)
  const root = withProvidedRights(stated, found, reading)
  const kept = found.filter(({ plugin }) => plugin !== 'NameFromDirectory' || !valueOf(written.root, 'name'))
  const complete = withImpliedSections(kept, { root, removed, isPartial: isBuiltByDzil && !answer }, reading)
  const sections: SourceSection[] = []
  const explicit = complete.map((section) => withDzilDefaults(section, root, reading))
  for (const section of withOneOfEachGitStep(explicit, reading)) sections.push(await withKnownKeys(section, reading))
  sections.push(...reading.blocks)
  const refusal = problems.findLast((problem) => problem.code === 'config-unsupported')
  if (refusal)
    refusal.help = `${refusal.help ?? ''} With "dzil_publish = 1" there, its plugins publish too. Install what dzil needs with: ${cpanmCommand(modules)}`

  return {
    source: {
      ...written,
      root,
      sections: [...knownStashes(written.sections, reading), ...(await withUniqueNames(sections))],
    },
    given: optionsFromEnv(root, reading),
    userStashes: readDzilStashes(env, problems),
    perl: { modules: modules.map(forCpanm), baked: await bakedDistIni(parsed, answer, reading) },
  }
}

async function knownSections(written: readonly SourceSection[], reading: Reading) {
  const { members, removed } = await flattened(written, reading)
  return { sections: await sortOut(members, reading), removed }
}

function plainly(source: Source): Source {
  // `;` always starts a comment here, and `:version` is about Dist::Zilla's own packages.
  const plain = ({ entries }: Pick<SourceSection, 'entries'>) =>
    entries.filter(({ key }) => !key.startsWith(':')).map((entry) => ({ ...entry, whole: undefined }))
  const isRoot = ({ plugin }: SourceSection) => plugin === '_'
  return {
    ...source,
    root: [{ entries: source.root }, ...source.sections.filter(isRoot)].flatMap(plain),
    sections: source.sections.filter((each) => !isRoot(each)).map((each) => ({ ...each, entries: plain(each) })),
  }
}
