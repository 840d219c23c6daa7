import { posix } from 'node:path'
import { fail } from '../../../../common/problem.ts'
import { escapeRegExp, listed } from '../../../../common/words.ts'
import { definePlugin } from '../../../../api/plugin.ts'

export default definePlugin({
  name: 'CheckChangeLog',
  summary: 'Refuses a build whose changelog has no heading for its version.',
  settings: { filename: { type: 'string', description: 'The changelog; else any file named like Changes' } },
  // The last phase, so that it sees what every plugin has written.
  meta({ dist, files, version }, { filename }) {
    const paths = filename ? [filename] : dist.list().filter((path) => /^change/i.test(posix.basename(path)))
    const texts = paths.flatMap((path) => dist.read(path) ?? files.read(path) ?? [])
    const missing = `[CheckChangeLog] finds no ${filename ?? 'changelog'}.`
    if (texts.length === 0) fail('missing-file', missing, 'Add one, or name it with filename.')
    const heading = new RegExp(String.raw`^(?![\s*-]).*(?<![\d.])${escapeRegExp(version)}(?![._]?\d)`, 'm')
    if (texts.some((text) => heading.test(text))) return undefined
    const help = `Add a heading for ${version}, or a {{$NEXT}} line for [NextRelease] to fill in.`
    const message = `There is no entry for ${version} in ${listed(paths, 'or')}.`
    fail('changelog-lacks-version', message, help, { file: paths[0] })
  },
})
