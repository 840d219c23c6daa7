import { posix } from 'node:path'
import { IncludeTag, LayoutTag, Liquid, LiquidError, RenderTag, type Context, type Emitter } from 'liquidjs'
import type { Files } from '../common/files.ts'
import { fail, messageOf, ProblemError } from '../common/problem.ts'
import { suggest } from '../common/words.ts'

export interface Delimiters {
  /** Around a value: `{{ }}`. */
  output?: readonly [string, string]
  /** Around a statement: `{% %}`. */
  tag?: readonly [string, string]
}

const MOST_NESTED = 50
const HELP =
  'Mend the template. To keep braces as they are, put them between raw and endraw tags, or change the delimiters.'

/** Fills in Liquid templates. They can read the given data and the repository's files, and nothing else. */
export function templateEngine(files: Pick<Files, 'read'>, data: object, delimiters: Delimiters = {}) {
  const { output = ['{{', '}}'], tag = ['{%', '%}'] } = delimiters
  /** Each text that came from a file, with that file. Only these may be filled in, so notes never become a template. */
  const included = new Map<string, string>()
  let depth = 0

  function read(path: string): string {
    const text = files.read(path)
    if (text === undefined) throw new Error(`there is no file ${path} to include`)
    included.set(text, path)
    return text
  }

  const liquid = new Liquid({
    strictVariables: true,
    strictFilters: true,
    lenientIf: true,
    outputDelimiterLeft: output[0],
    outputDelimiterRight: output[1],
    tagDelimiterLeft: tag[0],
    tagDelimiterRight: tag[1],
    relativeReference: false,
    timezoneOffset: 0,
    locale: 'en-US',
    memoryLimit: 1e8,
    renderLimit: 20_000,
    fs: {
      resolve: (_, path) => posix.normalize(path),
      existsSync: () => true,
      exists: () => Promise.resolve(true),
      readFileSync: read,
      readFile: (path) => Promise.resolve(read(path)),
    },
  })

  /** Left to overflow the stack, a cycle would fail in a different way on each machine. */
  function goDeeper(): void {
    if (++depth > MOST_NESTED) throw new RangeError('nested')
  }
  for (const [name, Tag] of Object.entries({ include: IncludeTag, render: RenderTag, layout: LayoutTag })) {
    liquid.registerTag(
      name,
      class extends (Tag as typeof IncludeTag) {
        override *render(context: Context, emitter: Emitter) {
          try {
            goDeeper()
            yield* super.render(context, emitter)
          } finally {
            depth--
          }
        }
      },
    )
  }

  const stillIncluded = (from: unknown, change: (text: string) => string) => {
    const [text, path] = [change(String(from)), included.get(String(from))]
    if (path !== undefined) included.set(text, path)
    return text
  }
  liquid.registerFilter('include', (path: unknown) => read(String(path)))
  liquid.registerFilter('fill_in', function (this: { context: Context }, text: unknown) {
    const path = included.get(String(text))
    if (path === undefined) throw new Error('fill_in takes only the text of an included file')
    return fillIn(String(text), path, this.context.getAll())
  })
  // Blank lines go, but the first line keeps its indentation.
  liquid.registerFilter('trim', (text: unknown) =>
    stillIncluded(text, (all) => all.slice(all.lastIndexOf('\n', all.search(/\S|$/)) + 1).trimEnd()),
  )
  liquid.registerFilter('indent', (text: unknown, by: unknown = 4) =>
    stillIncluded(text, (all) =>
      all.replace(/^(?=.)/gm, () => (typeof by === 'number' ? ' '.repeat(Math.min(by, 1000)) : String(by))),
    ),
  )

  function fillIn(text: string, path: string, scope = data): string {
    try {
      goDeeper()
      return String(liquid.renderSync(liquid.parse(text, path), scope, { globals: data }))
    } catch (thrown) {
      return refuse(thrown, (source) => (source === text ? path : (included.get(source) ?? path)), Object.keys(data))
    } finally {
      depth--
    }
  }
  return fillIn
}

function refuse(thrown: unknown, fileOf: (source: string) => string, variables: readonly string[]): never {
  const cause = thrown instanceof LiquidError ? (thrown.originalError ?? thrown) : thrown
  if (cause instanceof ProblemError) throw cause
  const token = thrown instanceof LiquidError ? thrown.token : undefined
  const file = fileOf(token?.input ?? '')
  const place = { file, line: token?.getPosition()[0] }
  if (cause instanceof RangeError)
    fail('bad-template', `${file} includes itself, or nests too deeply.`, 'Break the cycle.', place)
  const [what = ''] = messageOf(cause).split(/, (?:file|line):/)
  const unknown = /^undefined variable: (.*)/.exec(what)?.[1]
  if (unknown === undefined) fail('bad-template', `${file} cannot be filled in: ${what}.`, HELP, place)
  fail('bad-template', `${file} uses the unknown variable ${unknown}.`, suggest(unknown, variables), place)
}
