// The names that the product's own files and its help declare.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parse } from 'yaml'
import { NODE, productDir, REPOSITORY_ROOT } from '../../../support/product.js'
import { run } from '../../../support/sandbox.js'

const read = (path) => readFileSync(join(REPOSITORY_ROOT, path), 'utf8')
const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1])

async function node(...args) {
  const { code, stdout, stderr } = await run(NODE, args, { cwd: await productDir() })
  if (code !== 0) throw new Error(stderr)
  return stdout
}

export function action() {
  const { inputs, outputs } = parse(read('action.yml'))
  return { inputs: Object.keys(inputs), outputs: Object.keys(outputs) }
}

export async function commandLine() {
  const flagsIn = (help) => captures(help, /^ {2}(-\w, --[\w-]+|--[\w-]+)/gm).flatMap((flags) => flags.split(', '))
  const help = await node('dist/cli.js', '--help')
  const commands = captures(/^Commands:\n(.*?)\n\n/ms.exec(help)[1], /^ {2}(\w\S*)/gm)
  const names = { commands, nextcut: flagsIn(help) }
  for (const command of commands.filter((name) => name !== 'help')) {
    names[`nextcut ${command}`] = flagsIn(await node('dist/cli.js', command, '--help'))
  }
  return names
}

export function config() {
  const { properties, definitions } = JSON.parse(read('nextcut.schema.json'))
  const keysOf = (schema) =>
    Object.entries(schema.properties ?? {}).flatMap(([key, value]) => {
      const choices = [value, ...(value.anyOf ?? [])].flatMap((each) => each.enum ?? [])
      const isBoolean = choices.includes(true)
      return [key, ...choices.filter((choice) => choice !== null && !isBoolean).map((choice) => `${key}=${choice}`)]
    })
  const stashes = Object.entries(properties).filter(([name]) => name.startsWith('%'))
  const sections = [...stashes, ...Object.entries(definitions)]
  return {
    root: keysOf({ properties }).filter((key) => !Object.hasOwn(definitions, key)),
    sections: sections.map(([name]) => name),
    ...Object.fromEntries(sections.map(([name, schema]) => [`[${name}]`, keysOf(schema)])),
  }
}

export async function problemCodes() {
  const dist = join(await productDir(), 'dist')
  const code = readdirSync(dist, { recursive: true })
    .filter((path) => path.endsWith('.js'))
    .map((path) => readFileSync(join(dist, path), 'utf8'))
    .join('\n')
  const literals = new Set(captures(code, /["'`]([a-z][a-z\d-]*)(?=["'`])/g))
  const documented = captures(read('docs/problems.md'), /^\| `([\w-]+)` \|/gm)
  return { documented, 'in the bundle': documented.filter((name) => literals.has(name)) }
}

export async function moduleExports() {
  const { exports, bin } = JSON.parse(read('package.json'))
  const names = { 'package.json exports': Object.keys(exports), 'package.json bin': Object.keys(bin) }
  for (const file of ['index.js', 'testing.js']) {
    const url = pathToFileURL(join(await productDir(), 'dist', file)).href
    const script = 'import(process.argv[1]).then((module) => console.log(JSON.stringify(Object.keys(module))))'
    names[file] = JSON.parse(await node('--eval', script, url))
  }
  return names
}
