import { ProblemError } from '../../../common/problem.ts'
import { lineAt } from '../../../common/words.ts'
import { readYaml } from '../../../formats/yaml.ts'
import { malformed } from '../tool.ts'
import { EXAMPLE } from './file.ts'

/** The header's lines. Throws where it is no YAML map of names to words. */
export function readHeader(file: string, header: string): { name: string; step: string; line: number }[] {
  const refuse = (line: number, what: string) => new ProblemError(malformed(file, line, what, EXAMPLE))
  let tree
  try {
    tree = readYaml(file, header)
  } catch (thrown) {
    if (!(thrown instanceof ProblemError)) throw thrown
    throw refuse(
      thrown.problems[0]?.line ?? 2,
      'has a header that is not YAML (a name that starts with @ needs quotes)',
    )
  }
  if (tree.isList || tree.field) throw refuse(2, 'has a header that does not pair names with steps')
  // Version 3 keeps other tools' data under "_".
  const names = tree.keys().filter((name) => name !== '_')
  return names.flatMap((name) =>
    tree.named(name).map(({ field }) => ({
      name,
      step: field?.value ?? '',
      line: lineAt(header, field?.start ?? header.indexOf(name)),
    })),
  )
}
