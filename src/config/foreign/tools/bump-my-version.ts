import { fromStrftime } from '../../../common/date-format.ts'
import { escapeCodes, fillIn, literalPattern, patternFrom, type Dialect } from '../formats.ts'
import type { Key } from '../key.ts'
import { commands, message, tagFormat } from '../shared.ts'
import type { Translation } from '../translation.ts'
import { replace, stampAll, stampOwnVersion } from '../version-files.ts'

const PARTS = ['major', 'minor', 'patch']

const BRACES: Dialect = {
  placeholder: /(\{\{|\}\})|\{([^{}]*)\}/g,
  codes: {
    ...{ '{{': '{', '}}': '}', new_version: '%v', current_version: '%p' },
    ...Object.fromEntries(PARTS.map((part) => [`new_${part}`, `%{${part}}v`])),
    ...Object.fromEntries(PARTS.map((part) => [`current_${part}`, `%{${part}}p`])),
  },
  otherwise(name) {
    const pattern = fromStrftime(/^(?:utc)?now:(.+)/.exec(name)?.[1] ?? '')
    return pattern ? `%{${pattern}}d` : undefined
  },
}

const VARIABLES: Dialect = {
  placeholder: /\$\{BVHOOK_(\w+)\}|\$BVHOOK_(\w+)/g,
  codes: { NEW_VERSION: '%v', CURRENT_VERSION: '%p', NEW_VERSION_TAG: '%T' },
}
const HOOKS = { setup_hooks: 'Run::Test', pre_commit_hooks: 'Run::BeforeBuild', post_commit_hooks: 'Run::AfterRelease' }

export default async function read(config: Key, to: Translation): Promise<void> {
  const { root } = to
  config.pass(
    'commit',
    'tag',
    'allow_dirty',
    'search',
    'replace',
    'regex',
    'ignore_missing_version',
    'ignore_missing_files',
  )
  tagFormat(to, root, config.get('tag_name'), BRACES)
  message(to, 'commit', config.get('message'), BRACES)
  message(to, 'tag', config.get('tag_message'), BRACES)
  root.section('Git::Tag', { signed: config.get('sign_tags').flag() })
  await stampOwnVersion(to, config.get('current_version'), ['tool', 'bumpversion', 'current_version'])

  for (const row of config.get('files').items()) {
    const glob = row.get('filename').or(row.get('glob')).text()
    if (glob !== undefined) await readFile(to, config, row, glob)
  }
  // In INI, each file has a section.
  for (const [header, row] of config.source.path.endsWith('.cfg')
    ? (await to.peek(config.source.path)).entries()
    : []) {
    const glob = /^bumpversion:(?:file|glob)(?:\s*\([^)]*\))?:(.+)/.exec(header)?.[1]
    if (glob !== undefined) await readFile(to, config, row, glob)
    else if (header.startsWith('bumpversion:')) to.drop(row)
  }

  for (const [key, header] of Object.entries(HOOKS)) commands(to, header, config.get(key), VARIABLES)
  const level = config
    .get('moveable_tags')
    .texts()
    .map((tag) => (tag.includes('minor') ? 'minor' : 'major'))
  root.forInit.section('Git::FloatingTags', { level })
}

async function readFile(to: Translation, config: Key, row: Key, glob: string): Promise<void> {
  const get = (key: string) => (row.get(key).exists ? row : config).get(key)
  const key = row.get('key_path').text()
  if (key !== undefined) return stampAll(to, to.root, glob, row, { key })
  if (row.get('serialize').exists) {
    to.drop(row.get('serialize'), `${glob} is not given the version in that form`)
    return
  }

  const isRegex = get('regex').flag() === true
  const percents = (text: string) => text.replaceAll('%', '%%')
  const written = get('search').text() ?? '{current_version}'
  const search = isRegex
    ? patternFrom(fillIn(written, BRACES, percents) ?? '(')
    : fillIn(
        written,
        BRACES,
        (text) => percents(literalPattern(text)),
        (code) => (code.length === 1 ? `\\${code}` : code),
      )
  const groups = (text: string) =>
    escapeCodes(text)
      .replaceAll('$', '$$$$')
      .replace(/\\(\d)|\\g<(\d)>/g, (whole, a?: string, b?: string) => (isRegex ? `$0${a ?? b ?? ''}` : whole))
      .replace(/\\g<(\w+)>/g, '$$<$1>')
  replace(to, to.root, glob, row, {
    search,
    replace: fillIn(get('replace').text() ?? '{new_version}', BRACES, groups),
    optional:
      [get('ignore_missing_version'), row.get('ignore_missing_file'), config.get('ignore_missing_files')].some((each) =>
        each.flag(),
      ) || undefined,
  })
}
