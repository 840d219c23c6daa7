import { fail, ProblemError, type Problem } from '../../../../common/problem.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { replaceSpans } from '../../../../formats/field.ts'
import { finders, rewritten } from '../source/files.ts'
import { isCode, parsePerl, type PerlFile } from '../source/parse.ts'
import { outlineOf } from './outline.ts'
import { weave } from './weave.ts'

const WAY_OUT = 'Add the root key "builder = dzil" to hand the build to an installed Dist::Zilla.'
const READS_META = /^(Bugs|Contributors|GenerateSection)$/

const REPLACERS = {
  replace_with_nothing: () => '',
  replace_with_blank: (pod: string) => '\n'.repeat(pod.trimEnd().split('\n').length),
  replace_with_comment: (pod: string) =>
    pod.replace(/[^\n]*\n|[^\n]+/g, (line) => `#pod${line === '\n' ? '' : ' '}${line}`),
}
type Replacer = keyof typeof REPLACERS
const choices = Object.keys(REPLACERS) as Replacer[]

export default definePlugin({
  name: 'PodWeaver',
  summary:
    'Moves the POD to the end of each built file, and weaves it as weaver.ini says. By default that adds NAME, VERSION, AUTHOR and COPYRIGHT AND LICENSE, and collects =attr, =method and =func.',
  settings: {
    finder: finders('The files to rewrite', ':InstallModules', ':PerlExecFiles'),
    replacer: { type: 'string', choices, default: 'replace_with_nothing', description: 'What stays where POD stood' },
    post_code_replacer: { type: 'string', choices, description: 'The same below the last code; else as replacer' },
    config_plugin: {
      type: 'list',
      default: [],
      aliases: ['config_plugins'],
      description: 'Sections to use in place of those of weaver.ini',
    },
  },
  async munge(context, { finder, replacer, post_code_replacer = replacer, config_plugin }, section) {
    const { parts, lack } = outlineOf(context.files, config_plugin)
    if (lack) fail('config-unsupported', `[PodWeaver] ${lack}.`, WAY_OUT, section.placesOf('config_plugin')[0])
    const [main] = await context.find([':MainModule'])
    const meta = parts.some(({ plugin }) => READS_META.test(plugin)) ? await context.metaAhead() : {}
    const problems: Problem[] = []

    const edits = await rewritten(context, finder, (text, path) => {
      const file = parsePerl(text)
      const pod = file.tokens.flatMap((token) => (token.type === 'pod' ? token.text : [])).join('\n')
      try {
        const woven = weave(pod, parts, { context, meta, path, file, isMainModule: path === main })
        return withPodAtEnd(file, woven, replacer, post_code_replacer)
      } catch (thrown) {
        // Every file's fault shows at once.
        if (!(thrown instanceof ProblemError) || thrown.problems[0]?.file !== path) throw thrown
        problems.push(...thrown.problems)
        return undefined
      }
    })
    return { edits, problems }
  },
})

/** The POD goes after `__END__`, or before it where data follows. */
function withPodAtEnd({ text, tokens }: PerlFile, pod: string, amidCode: Replacer, belowCode: Replacer): string {
  const end = tokens.find(({ type }) => type === 'end')
  const lastCode = (end ?? tokens.findLast(isCode))?.start ?? 0
  const split = end?.start ?? text.length
  const splices = tokens
    .filter(({ type }) => type === 'pod')
    .map((token) => ({ ...token, text: REPLACERS[token.start < lastCode ? amidCode : belowCode](token.text) }))
  const above = splices.filter(({ start }) => start < split)
  const whole = replaceSpans(text.slice(0, split), above)
  const lastNewline = whole.indexOf('\n', whole.trimEnd().length)
  const code = lastNewline < 0 ? whole : whole.slice(0, lastNewline)
  const data = replaceSpans(text, splices).slice(whole.length)
  return /^(?:__END__\s*)?$/.test(data) ? `${code}\n\n__END__\n\n${pod}\n` : `${code}\n\n${pod}\n\n${data}`
}
