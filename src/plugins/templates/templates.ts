import { findChangelogs } from '../../changelog/find.ts'
import type { Edit, Files } from '../../common/files.ts'
import { globMatcher } from '../../common/globs.ts'
import { error, fail, problemsOf, type Problem } from '../../common/problem.ts'
import { count } from '../../common/words.ts'
import type { ReleaseContext } from '../../api/context.ts'
import { definePlugin } from '../../api/plugin.ts'
import type { Schema, Values } from '../../api/settings.ts'
import { filler, TEMPLATE_SETTINGS, withoutTpl } from './data.ts'

const SETTINGS = {
  file: { type: 'list', default: [], aliases: ['files'], description: 'Files or globs to fill in' },
  finder: {
    type: 'list',
    default: [],
    aliases: ['templates'],
    description: 'Finders that choose more files, such as :MainModule',
  },
  output: {
    type: 'string',
    description: "Where the one chosen file's result goes; else to its own path, less any .tpl in its name",
  },
  location: {
    type: 'string',
    choices: ['root', 'build'],
    default: 'root',
    description: "root writes the project's files, in the release commit; build only their copies in the distribution",
  },
  ...TEMPLATE_SETTINGS,
} as const satisfies Schema

type Settings = Values<typeof SETTINGS>

export default definePlugin({
  name: 'Templates',
  summary: "Fills in Liquid templates with the release's data.",
  settings: SETTINGS,
  edit: (context, settings, { place }) =>
    settings.location === 'root' ? fillInChosen(context, context.files, settings, place.file) : undefined,
  async munge(context, settings, { place }) {
    if (settings.location !== 'build') return undefined
    const { edits, problems } = await fillInChosen(context, context.dist, settings, place.file)
    // The result takes its template's place.
    const rename = edits.filter(({ path, from }) => path !== from).map(({ path, from }) => ({ from, to: path }))
    return { rename, edits, problems }
  },
})

async function fillInChosen(context: ReleaseContext, files: Files, settings: Settings, configFile?: string) {
  const { file: globs, finder, output } = settings
  if (globs.length + finder.length === 0)
    fail('config-missing-key', '[Templates] chooses no files.', 'Add "file = …" or "finder = …".')
  const kind = files === context.files ? 'tracked' : 'built'
  const problems: Problem[] = globs
    .filter((glob) => !glob.startsWith('!') && !files.list().some(globMatcher([glob])))
    .map((glob) => error('missing-file', `No ${kind} file matches ${glob}.`, 'Correct the path, or commit the file.'))

  // Never filled in: a changelog, which holds people's words, and the config, which holds this plugin's delimiters.
  const config = configFile?.replace(`${context.path}/`, '')
  const never = new Set([...findChangelogs(files.list()), context.options.changelog, config])
  const isKept = globMatcher(['**', ...globs.filter((glob) => glob.startsWith('!'))])
  const found = new Set([...files.list().filter(globMatcher(globs)), ...(await context.find(finder, files))])
  const chosen = [...found].filter((path) => isKept(path) && !never.has(path))
  if (output !== undefined && chosen.length > 1) {
    const message = `output names one file, but [Templates] chooses ${count(chosen.length, 'file')}.`
    fail('config-bad-value', message, 'Give each its own section.')
  }

  const outputOf = (path: string) => output ?? withoutTpl(path)
  const results = new Set(chosen.filter((path) => outputOf(path) !== path).map(outputOf))
  const fillIn = await filler(context, context.files, settings)
  const edits: (Edit & { from: string })[] = []
  for (const path of chosen.filter((each) => !results.has(each))) {
    try {
      const text = files.read(path)
      if (text !== undefined && !text.includes('\0'))
        edits.push({ from: path, path: outputOf(path), text: fillIn(text, path) })
    } catch (thrown) {
      problems.push(...problemsOf(thrown))
    }
  }
  return { edits, problems }
}
