import { error, fail, type Problem } from '../../../../common/problem.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { replaceSpans } from '../../../../formats/field.ts'
import { copyrightOf } from '../../../../plugins/build/rights.ts'
import { finders, rewritten } from '../source/files.ts'
import { isCode, packagesIn, parsePerl, type PerlFile } from '../source/parse.ts'
import { noticeOf } from '../../notice.ts'
import { weave } from './weave.ts'

const WAY_OUT = 'Add the root key "builder = dzil" to hand the build to an installed Dist::Zilla.'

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
    'Moves the POD to the end of each built file, adds NAME, VERSION, AUTHOR and COPYRIGHT AND LICENSE, and collects =attr, =method and =func.',
  settings: {
    finder: finders('The files to rewrite', ':InstallModules', ':PerlExecFiles'),
    replacer: { type: 'string', choices, default: 'replace_with_nothing', description: 'What stays where POD stood' },
    post_code_replacer: { type: 'string', choices, description: 'The same below the last code; else as replacer' },
    config_plugin: {
      type: 'list',
      default: [],
      aliases: ['config_plugins'],
      description: 'Any but @Default needs builder = dzil',
    },
  },
  async munge(context, { finder, replacer, post_code_replacer = replacer, config_plugin }, section) {
    const config = [...context.files.list(), ...context.dist.list()].find((path) => /^weaver\.[^/]*$/.test(path))
    if (config_plugin.length > 0 && config_plugin.join() !== '@Default') {
      const message = `[PodWeaver] has only the default weave, and not config_plugin = ${config_plugin.join(', ')}.`
      fail('config-unsupported', message, WAY_OUT, section.placesOf('config_plugin')[0])
    }
    if (config && config_plugin.length === 0) {
      const message = `[PodWeaver] has only the default weave, and does not read ${config}.`
      fail('config-unsupported', message, WAY_OUT, { file: config })
    }

    const { version, metadata } = context
    const { holder, year } = copyrightOf(context)
    if (!holder) fail('config-missing-key', '[PodWeaver] needs the root key author.', 'Add one.')
    const authors = metadata.authors.length > 0 ? metadata.authors : [holder]
    const notice = metadata.license && noticeOf(metadata.license, holder, year)
    const problems: Problem[] = []

    const edits = await rewritten(context, finder, (text, path) => {
      const file = parsePerl(text)
      const title = titleOf(file)
      if (title === undefined) {
        const help = 'Add a comment such as "# PODNAME: my-tool".'
        problems.push(error('pod-no-name', `${path} has no package to name its POD after.`, help, { file: path }))
        return undefined
      }
      const pod = file.tokens.flatMap((token) => (token.type === 'pod' ? token.text : [])).join('\n')
      return withPodAtEnd(file, weave(pod, { title, version, authors, notice }), replacer, post_code_replacer)
    })
    return { edits, problems }
  },
})

function titleOf(file: PerlFile): string | undefined {
  const comments = file.tokens.flatMap((token) => (token.type === 'comment' ? token.text : [])).join('\n')
  const stated = (key: string, text: string) =>
    new RegExp(`^[ \\t]*#+[ \\t]*${key}:[ \\t]*(\\S.*)`, 'm').exec(text)?.[1]
  const withoutPod = file.tokens.flatMap((token) => (token.type === 'pod' ? { ...token, text: '' } : []))
  const name = stated('PODNAME', comments) ?? packagesIn(file)[0]?.name
  const abstract = stated('ABSTRACT', comments) ?? stated('ABSTRACT', replaceSpans(file.text, withoutPod))
  return name && abstract ? `${name} - ${abstract}` : name
}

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
