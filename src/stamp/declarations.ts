// Finds where source code and settings plainly declare the project's version, in the few files that are likely to.
import { whySetAside } from '../ecosystems/shared/set-aside.ts'
import { fieldAt, type Field } from '../formats/field.ts'
import { unlessBroken, type Source } from '../formats/source.ts'
import { NAMES_OTHER_VERSION } from './companions.ts'

const MOST_FILES = 40
/** Nobody has written a longer file. */
export const LONGEST = 300_000

const CODE =
  /\.(?:[cm]?[jt]s|py|rb|go|rs|[ch](?:pp|xx)?|cc|hh|mm?|java|kts?|scala|sbt|groovy|cs|fs|swift|php|lua|exs?|erl|el|clj[cs]?|hs|ml|nim(?:ble)?|zig|dart|cr|jl|sh|bash|ps[dm]?1|vim|cmake|mk|nix|bzl|bazel|in|properties|xcconfig|ini|cfg|spec|rockspec|toml|json|ya?ml)$|^(?:GNUm|M)akefile$/
const DATA = /\.(?:toml|json|ya?ml)$/
const LIKELY =
  /^_*(?:about|app|application|build|cli|client|conf|config|const|constants?|consts|core|defs|index|info|init|lib|main|manifest|meta|metadata|mod|module|plugin|release|root|snapcraft)_*$/
const ELSEWHERE =
  /(?:^|\/)(?:\.[^/]*|dist|out|target|versioned_docs|migrations|v?\d[\d.x]*)\/|[._-](?:test|spec|lock|min)\./i

const KEYWORDS =
  '(?:(?:export|pub(?:\\(\\w+\\))?|public|private|internal|static|final|const|constexpr|inline|readonly|local|var|val|let|our|my|declare|String|string|char|auto|def|defconst|defvar|set|SET|define|# *define)[ \\t(*]+){0,6}'
const DECLARATION = new RegExp(
  String.raw`^([ \t]*)(${KEYWORDS})["'$@]?([\w.:-]{0,60}?version(?:[_-]?(?:str|string|number|name))?_{0,2})["']?(?:\[\])?((?:(?: *:)? +[&\w' ]{1,20}?)?[ \t]*[:?]?=| *[:,]|[ \t])[ \t]*@?(["']?)v?(\d+\.\d[\w.+-]*)\5(?=[ \t]*(?:$|[;,)#]|\/[/*]|as const|\.freeze))`,
  'dgim',
)
/** The words that a project puts around "version" when it means its own. */
const OWN_WORDS =
  /^(?:version|str|string|number|name|k|m|g|app|application|lib|library|sdk|client|cli|package|pkg|project|current|plugin|module|product|program|release|marketing|this|build)$/

const wordsOf = (name: string): string[] =>
  name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? []
const nameOf = (path: string) => path.slice(path.lastIndexOf('/') + 1)
const stemOf = (path: string) => nameOf(path).replace(/\..*/, '')

export const isVersionFile = (path: string): boolean => wordsOf(stemOf(path)).includes('version')

export interface Declaration extends Field {
  name: string
  /** Go has no manifest to hold a version, so this is where its projects keep one. */
  isGoConstant: boolean
}

/** The files worth reading, the likeliest first. `project` is its name. */
export function likelyFiles(source: Source, project: string): string[] {
  const own = wordsOf(nameOf(project)).join('')
  return source
    .list()
    .flatMap((path) => {
      if (!CODE.test(nameOf(path))) return []
      const stem = stemOf(path).toLowerCase()
      const depth = path.split('/').length
      const isNamed = (stem.includes('version') && isVersionFile(path)) || stem.replace(/[-_]/g, '') === own
      const isLikely = isNamed || depth === 1 || (depth <= 3 && LIKELY.test(stem))
      return isLikely && !ELSEWHERE.test(path) && !whySetAside(path) ? { path, rank: (isNamed ? 0 : 100) + depth } : []
    })
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_FILES)
    .map(({ path }) => path)
}

/** Empty for a file that cannot be read, or is too long for anyone to have written. */
export function textToSearch(path: string, source: Source): string {
  const text = unlessBroken(() => source.text(path)) ?? ''
  return text.length > LONGEST ? '' : text
}

/** The statements that give a version to a name such as `Version` or `WIDGET_VERSION`, but not to `LEFT_PAD_VERSION`. */
export function declarationsIn(path: string, text: string, project: string): Declaration[] {
  const own = wordsOf(nameOf(project))
  const found = [...text.matchAll(DECLARATION)]
  return found.flatMap(
    ({ 1: indent = '', 2: keywords, 3: name = '', 4: joint = '', 6: value = '', index, indices }) => {
      const others = wordsOf(name).filter((word) => !OWN_WORDS.test(word) && ![...own, own.join('')].includes(word))
      const isAlone = isVersionFile(path) && found.length === 1 && !NAMES_OTHER_VERSION.test(name)
      const isGoConstant = path.endsWith('.go') && /^version$/i.test(name) && joint.endsWith('=')
      // Deeper down, a plain `version` is that of a dependency or of anything else in a list.
      const isKey = DATA.test(path) || (name === 'version' && !keywords && !isGoConstant && !isVersionFile(path))
      if ((others.length > 0 && !isAlone) || (isKey && !isAtTop(path, text, index, indent))) return []
      return { ...fieldAt(path, indices?.[6]?.[0] ?? 0, value), name, isGoConstant }
    },
  )
}

function isAtTop(path: string, text: string, at: number, indent: string): boolean {
  if (path.endsWith('.json')) return indent === /^\s*\{\s*\n([ \t]*)"/.exec(text)?.[1]
  const section = text.slice(0, at).match(/^\[.*/gm)?.at(-1)
  return indent === '' && (!section || /^\[(?:package|project|plugin|application|metadata)\]/i.test(section))
}
