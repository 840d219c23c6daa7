// The parts of JSONPath and XPath that point to versions. Nothing in a query is run.
import type { Tree } from '../formats/tree.ts'

type Step = (tree: Tree) => Tree[]

export const isQuery = (key: string) => /^(?:\$[.[]|\/)/.test(key)

/** Finds all that a query matches in a file. Undefined where it has more than names, indexes, `*` and tests for equality. */
export function parseQuery(query: string): Step | undefined {
  const isJson = query.startsWith('$')
  const rest = isJson ? query.slice(1) : query.replace(/\/text\(\)$/, '')
  const matches = [...rest.matchAll(isJson ? JSON_STEP : XML_STEP)]
  const steps = matches.map(({ groups = {} }) => (isJson ? jsonStep(groups) : xmlStep(groups)))
  if (matches.map(([whole]) => whole).join('') !== rest || !steps.every((step) => step !== undefined)) return undefined
  return (top) => [...new Set(steps.reduce((trees, step) => trees.flatMap(step), [top]))]
}

type Groups = Partial<Record<string, string>>

const withAllBelow = (tree: Tree): Tree[] => [tree, ...tree.all('*').flatMap(withAllBelow)]

const JSON_STEP =
  /(?<dots>\.{0,2})(?:\[\?\((?<filter>.*?)\)\]|\[(?<quote>['"]?)(?<inBrackets>.*?)\k<quote>\]|(?<name>[^.[\]]+))/gy

function jsonStep({ dots, filter, inBrackets, name = inBrackets ?? '' }: Groups): Step | undefined {
  const fits = filter === undefined ? undefined : jsonFilter(filter)
  if (filter !== undefined && !fits) return undefined
  const own: Step = (tree) => (fits ? tree.all('*').filter(fits) : tree.all(name))
  return dots === '..' ? (tree) => withAllBelow(tree).flatMap(own) : own
}

function jsonFilter(filter: string): ((tree: Tree) => boolean) | undefined {
  const choices = filter.split('||').map((choice) =>
    choice.split('&&').map((test) => {
      const [, path, sign, , value] = /^\s*@\.([\w.-]+)\s*(?:([=!])==?\s*(['"])(.*)\3)?\s*$/.exec(test) ?? []
      if (path === undefined) return undefined
      // release-please wraps each value of a TOML file, so that its users write name.value.
      const at = (tree: Tree) => tree.get(...path.split('.')) ?? tree.get(...path.replace(/\.value$/, '').split('.'))
      return (tree: Tree) => (sign ? (at(tree)?.text() === value) === (sign === '=') : at(tree) !== undefined)
    }),
  )
  if (choices.flat().includes(undefined)) return undefined
  return (tree) => choices.some((tests) => tests.every((test) => test?.(tree)))
}

const XML_STEP = /(?<slashes>\/\/?)(?<name>@?[\w.:*-]+)(?<tests>(?:\[[^\]]+\])*)/gy

function xmlStep({ slashes, name = '', tests = '' }: Groups): Step | undefined {
  const named = (tree: Tree, wanted: string) =>
    tree.keys().flatMap((key) => {
      const fits = wanted === '*' ? !key.startsWith('@') : [key, key.replace(/^[\w-]+:/, '')].includes(wanted)
      return fits ? tree.named(key) : []
    })
  let own: Step = (tree) => named(tree, name)
  for (const [, test = ''] of tests.matchAll(/\[([^\]]+)\]/g)) {
    const before = own
    const [, subject, , value = ''] = /^\s*(@?[\w.:-]+|local-name\(\))\s*=\s*(['"])(.*)\2\s*$/.exec(test) ?? []
    if (/^[1-9]\d*$/.test(test)) own = (tree) => before(tree).slice(Number(test) - 1, Number(test))
    else if (subject === undefined) return undefined
    else if (subject === 'local-name()') own = (tree) => before(tree).filter((it) => named(tree, value).includes(it))
    else own = (tree) => before(tree).filter((it) => named(it, subject).some((child) => child.text() === value))
  }
  return slashes === '//' ? (tree) => withAllBelow(tree).flatMap(own) : own
}
