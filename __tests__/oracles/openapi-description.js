// GitHub's own description of its API, as a check of requests and responses.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import Ajv from 'ajv'
import addFormats from 'ajv-formats'

const VERSION = '24.0.0'
const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'nextcut')

/** The package has 416 MB, so it is installed once, and only the one file is kept. */
function readDescription() {
  const kept = join(CACHE, `github-openapi-${VERSION}.json`)
  if (!existsSync(kept)) {
    mkdirSync(CACHE, { recursive: true })
    const cwd = mkdtempSync(join(CACHE, 'install-'))
    try {
      writeFileSync(join(cwd, 'package.json'), '{}')
      const args = ['install', '--prefix', '.', '--ignore-scripts', '--no-audit', `@octokit/openapi@${VERSION}`]
      execFileSync('npm', args, { cwd, env: process.env, shell: process.platform === 'win32' })
      renameSync(join(cwd, 'node_modules/@octokit/openapi/generated/api.github.com.json'), kept)
    } finally {
      rmSync(cwd, { recursive: true, force: true })
    }
  }
  return JSON.parse(readFileSync(kept, 'utf8'), (_, node) => {
    // Ajv refuses `nullable` without a `type`.
    if (node?.nullable !== true || node.type) return node
    return { anyOf: [{ type: 'null' }, Object.fromEntries(Object.entries(node).filter(([key]) => key !== 'nullable'))] }
  })
}

/** Returns a function that lists what is wrong with an entry of the stand-in's `requests`. */
export function exchangeChecker() {
  const { paths, components } = readDescription()
  const resolve = (node) =>
    node?.$ref
      ?.split('/')
      .slice(2)
      .reduce((at, key) => at[key], components) ?? node
  const checker = (options) => {
    const ajv = addFormats(new Ajv({ strict: false, allErrors: true, logger: false, ...options }))
    ajv.addSchema({ $id: 'github', components: { schemas: components.schemas } })
    const compiled = new Map()
    return (what, schema, value) => {
      if (!compiled.has(schema)) {
        compiled.set(schema, ajv.compile(JSON.parse(JSON.stringify(schema).replaceAll('"#/', '"github#/'))))
      }
      const validate = compiled.get(schema)
      return validate(value) ? [] : validate.errors.map((error) => `${what}${error.instancePath} ${error.message}`)
    }
  }
  const checkJson = checker()
  const checkText = checker({ coerceTypes: true })

  function checkParameters({ parameters = [] }, { params, query }) {
    const declared = parameters.map(resolve)
    const strangers = Object.keys(query).filter((key) => !declared.some((it) => it.in === 'query' && it.name === key))
    return [
      ...strangers.map((key) => `query ${key} is unknown`),
      ...declared.flatMap(({ name, in: place, required, schema }) => {
        const value = (place === 'path' ? params : query)[name]
        if (value === undefined) return required ? [`${place} ${name} is missing`] : []
        return checkText(`${place} ${name}`, schema, value)
      }),
    ]
  }

  function checkBody({ requestBody }, { body, headers }) {
    if (body === undefined) return requestBody?.required ? ['body is missing'] : []
    const type = headers['content-type'].split(';')[0]
    const schema = requestBody?.content[type]?.schema
    if (!schema) return [`body of type ${type} is not taken`]
    if (type !== 'application/json') return []
    // The description itself lets a misspelt key pass.
    const isKnown = (key) => (schema.oneOf ?? [schema]).some(({ properties = {} }) => Object.hasOwn(properties, key))
    const strangers = Object.keys(body).filter((key) => !isKnown(key))
    return [...strangers.map((key) => `body/${key} is unknown`), ...checkJson('body', schema, body)]
  }

  function checkResponse({ responses }, { status, response }) {
    if (!responses[status]) return [`status ${status} is not described`]
    const schema = resolve(responses[status]).content?.['application/json']?.schema
    return schema && response !== undefined ? checkJson('response', schema, response) : []
  }

  return (exchange) => {
    const [method, path] = exchange.route?.split(' ') ?? []
    const operation = paths[path]?.[method.toLowerCase()]
    if (!operation) return [`${exchange.method} ${exchange.path} is no operation`]
    return [checkParameters, checkBody, checkResponse].flatMap((check) => check(operation, exchange))
  }
}
