import type { Problem } from '../../common/problem.ts'
import type { ConfigFile, ReadConfig } from '../readers.ts'
import type { Source, SourceSection } from '../source.ts'
import { isStash } from '../stashes.ts'
import { readIni } from '../syntax/ini.ts'
import { flattened } from './bundles.ts'
import { withDzilDefaults } from './defaults.ts'
import { withOneOfEachGitStep } from './git.ts'
import { withImpliedSections } from './implied.ts'
import { withKnownKeys } from './keys.ts'
import { valueOf, type Reading } from './reading.ts'
import { optionsFromEnv, translateRoot } from './root.ts'
import { sortOut, withUniqueNames } from './sections.ts'
import { knownStashes, readDzilStashes } from './stashes.ts'

/**
 * Turns a dist.ini into the config that a nextcut file would need for the same release: no bundles, Dist::Zilla's
 * defaults written out, and nothing that the assembler would not know.
 */
export async function readDistIni({ text, file, files, env }: ConfigFile, problems: Problem[]): Promise<ReadConfig> {
  const written = parse(text, file, problems)
  const isBuiltByDzil = valueOf(written.root, 'builder')?.toLowerCase() === 'dzil'
  const reading: Reading = { files, env, problems, isBuiltByDzil }
  const root = translateRoot(written.root, file, reading)

  const plugins = written.sections.filter((section) => !isStash(section))
  const { members, removed } = await flattened(plugins, reading)
  const { kept, unknown } = await sortOut(members, reading)
  const complete = withImpliedSections(kept, { root, removed, unknown }, reading)
  const sections: SourceSection[] = []
  const explicit = complete.map((section) => withDzilDefaults(section, root, reading))
  for (const section of withOneOfEachGitStep(explicit, reading)) sections.push(await withKnownKeys(section, reading))

  return {
    source: { ...written, root, sections: [...knownStashes(written.sections, reading), ...withUniqueNames(sections)] },
    given: optionsFromEnv(root, reading),
    userStashes: readDzilStashes(env, problems),
  }
}

function parse(text: string, file: string, problems: Problem[]): Source {
  // To Dist::Zilla, `# key = value` is a key that nothing uses, and projects rely on that.
  const source = readIni(text.replace(/^[ \t]*#(?=.*=)/gm, ';'), file, problems)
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
