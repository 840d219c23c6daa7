import { fail } from '../../../../common/problem.ts'
import { lineAt } from '../../../../common/words.ts'
import type { Prerequisite } from '../../../../api/build.ts'
import { tokensOf, type Token } from './cpanfile-tokens.ts'
import { checkRange } from './ranges.ts'
import { checkModuleName, oneOf, PHASES, RELATIONS } from './requirements.ts'

interface Cpanfile {
  prerequisites: Prerequisite[]
  features: Map<string, { description: string; prerequisites: Prerequisite[] }>
}

/** Where a declaration goes. */
interface Scope {
  phase: Prerequisite['phase']
  prerequisites: Prerequisite[]
}

const SHORTHANDS = new Map<string, Prerequisite['phase']>([
  ['configure_requires', 'configure'],
  ['build_requires', 'build'],
  ['test_requires', 'test'],
  ['author_requires', 'develop'],
])

/** Reads a cpanfile's declarations. Any other code is refused, since what it does cannot be known. */
export function readCpanfile(source: string, file: string): Cpanfile {
  const tokens = tokensOf(source)
  const cpanfile: Cpanfile = { prerequisites: [], features: new Map() }
  let at = 0

  function refuse(token = tokens[at] ?? tokens.at(-1), help?: string): never {
    const line = lineAt(source, token?.offset ?? 0)
    const shown = source.split('\n')[line - 1]?.trim().slice(0, 60) ?? ''
    const what = help ? 'has a mistake' : 'holds Perl code, which nextcut does not run'
    const wayOut = 'Keep to plain requires, on and feature statements, or hand the build to Dist::Zilla.'
    fail('bad-cpanfile', `${file} ${what}: ${shown}`, help ?? wayOut, { file, line })
  }

  const isAt = (text: string, ahead = 0) => tokens[at + ahead]?.text === text && tokens[at + ahead]?.kind !== 'value'
  const take = (text: string) => isAt(text) && ++at > 0

  function checked(token: Token | undefined, check: (text: string) => string | undefined): string {
    if (!token) refuse()
    const help = check(token.text)
    return help ? refuse(token, help) : token.text
  }

  function values(): Token[] {
    const found: Token[] = []
    for (let token = tokens[at]; token; token = tokens[at]) {
      if (token.kind === 'value' || (token.kind === 'word' && isAt('=>', 1))) found.push(token)
      else if (isAt('undef')) found.push({ ...token, text: '' })
      else if (!isAt(',') && !isAt('=>')) break
      at++
    }
    return found
  }

  function block(scope: Scope): void {
    if (!take('sub') || !take('{')) refuse()
    while (!take('}')) statement(scope)
    take(',')
  }

  function call(command: Token, scope: Scope): void {
    const [first, ...rest] = values()
    const relation = SHORTHANDS.has(command.text) ? 'requires' : RELATIONS.find((each) => each === command.text)
    if (relation) {
      const name = checked(first, checkModuleName)
      // Options, such as git => URL, come in pairs after the version.
      const version = rest.length % 2 === 1 && rest[0]?.text ? checked(rest[0], checkRange) : '0'
      declare(scope.prerequisites, { phase: SHORTHANDS.get(command.text) ?? scope.phase, relation, name, version })
    } else if (command.text === 'on') {
      block({ ...scope, phase: checked(first, oneOf(PHASES)) as Prerequisite['phase'] })
    } else if (command.text === 'feature' && first) {
      const prerequisites = cpanfile.features.get(first.text)?.prerequisites ?? []
      cpanfile.features.set(first.text, { description: (rest[0] ?? first).text, prerequisites })
      block({ ...scope, prerequisites })
    } else if (command.text !== 'mirror') refuse(command)
  }

  function statement(scope: Scope): void {
    if (take(';')) return
    const command = tokens[at++] ?? refuse()
    if (command.kind === 'word' && command.text === 'use') {
      if (!['strict', 'warnings', 'utf8'].some(take) && values().length === 0) refuse(command)
    } else if (command.kind === 'word') {
      const hasParentheses = take('(')
      call(command, scope)
      if (hasParentheses && !take(')')) refuse()
    } else if (command.kind !== 'value') refuse(command)
    if (at < tokens.length && !isAt('}') && !take(';')) refuse()
  }

  while (at < tokens.length) statement({ phase: 'runtime', prerequisites: cpanfile.prerequisites })
  return cpanfile
}

/** In a cpanfile, a module's last mention replaces the earlier ones. */
function declare(all: Prerequisite[], one: Prerequisite): void {
  const earlier = all.find((it) => it.name === one.name && it.phase === one.phase && it.relation === one.relation)
  if (earlier) earlier.version = one.version
  else all.push(one)
}
