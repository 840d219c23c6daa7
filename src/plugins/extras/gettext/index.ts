import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, posix } from 'node:path'
import { fail } from '../../../common/problem.ts'
import type { FinishContext } from '../../../api/build.ts'
import { definePlugin } from '../../../api/plugin.ts'
import { compiledOf, domainOf, languagesIn, runTool, SETTINGS, translationOf } from './catalog.ts'
import { compile, init, merge, scan } from './commands.ts'

export default definePlugin({
  name: 'LocaleTextDomain',
  summary: 'Compiles po/*.po into the distribution with gettext, and adds commands that keep them up to date.',
  settings: SETTINGS,
  commands: {
    'msg-scan': { description: "Write the template, from the sources' messages", run: scan },
    'msg-init': { description: 'Start a translation for each language given', run: init },
    'msg-merge': { description: 'Bring the translations, or those given, up to date with the sources', run: merge },
    'msg-compile': { description: 'Compile the translations, or those given, into LocaleData', run: compile },
  },
  gather: (context, settings) => ({
    add: languagesIn([...context.files.list(), ...context.dist.list()], settings).map((language) => {
      const source = translationOf(language, settings)
      if (context.files.read(source) === undefined)
        fail('missing-file', `There is no ${source}.`, `Start it with nextcut msg-init ${language}.`)
      return {
        path: posix.join(settings.share_dir, compiledOf(language, domainOf(context, settings), settings)),
        make: (finish: FinishContext) => compiled(finish, settings.msgfmt, source),
      }
    }),
  }),
})

async function compiled(context: FinishContext, msgfmt: string, source: string): Promise<Buffer> {
  const folder = mkdtempSync(join(tmpdir(), 'nextcut-'))
  try {
    const file = join(folder, 'messages.mo')
    await runTool(context, msgfmt, ['--check', `--output-file=${file}`, '--', source])
    return readFileSync(file)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
