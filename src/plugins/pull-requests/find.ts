import { posix } from 'node:path'
import type { Files } from '../../common/files.ts'
import { ProblemError } from '../../common/problem.ts'

const RULE_FILES = ['release-drafter.yml', 'release-drafter.yaml', 'release.yml', 'release.yaml']

/** The repository's file of rules for pull requests, by its path from the project's `folder`. */
export function findRuleFile(files: Files, folder: string): string | undefined {
  return RULE_FILES.map((name) => posix.relative(`/${folder}`, `/.github/${name}`)).find((path) => {
    try {
      const text = files.read(path)
      // A workflow may have been put there by mistake.
      return text !== undefined && (path.includes('drafter') || /^\W*(?:changelog|categories)\W*:/m.test(text))
    } catch (thrown) {
      // A link that leads out of the repository, say, is no sign of anything.
      if (thrown instanceof ProblemError) return false
      throw thrown
    }
  })
}
