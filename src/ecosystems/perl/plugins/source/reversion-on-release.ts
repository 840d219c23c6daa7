import { escapeRegExp } from '../../../../common/words.ts'
import type { SetupContext } from '../../../../api/context.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { replaceSpans } from '../../../../formats/field.ts'
import { Source } from '../../../../formats/source.ts'
import { decimalScheme } from '../../../../version/decimal.ts'
import { readModule } from '../../manifest.ts'
import { mainModuleOf } from '../release/main-module.ts'
import { FILES_TO_REWRITE, rewritten, stampingOf } from './files.ts'

export default definePlugin({
  name: 'ReversionOnRelease',
  summary:
    "Raises the version of [VersionFromModule] where Changes has it already, and writes the release's over it in the built modules.",
  settings: { finder: FILES_TO_REWRITE },
  describe(context) {
    const last = context.sectionsOf('VersionFromFile').length > 0 ? writtenVersion(context) : undefined
    const version = last && raisedIfReleased(last, context)
    return { isPerl: true, ...(version !== last && { version, movesVersionOn: true }) }
  },
  async munge(context, { finder }) {
    const [old, { version }] = [writtenVersion(context), stampingOf(context)]
    const edits = await rewritten(context, finder, (text, path) => {
      const source = new Source({ path: '.', files: { list: () => [path], read: () => text } })
      const fields = readModule(path, source)?.fields.filter(({ value }) => value === old) ?? []
      return replaceSpans(
        text,
        fields.map((field) => ({ ...field, text: version })),
      )
    })
    return { edits }
  },
})

/** The changelog tells, since such projects do not always push their tags. */
export function raisedIfReleased(last: string, { files }: SetupContext): string {
  const changes = files.read('Changes')
  if (changes !== undefined && !new RegExp(`^${escapeRegExp(last)}(-TRIAL)?(?!\\S)`, 'm').test(changes)) return last
  const moment = { instant: new Date(0), timeZone: 'UTC' }
  return decimalScheme().next({ last, taken: [], bump: 'patch', explicit: true, moment }).version
}

function writtenVersion(context: SetupContext): string | undefined {
  const [path, source] = [mainModuleOf(context), new Source(context)]
  return path && source.has(path) ? readModule(path, source)?.fields[0]?.value : undefined
}
