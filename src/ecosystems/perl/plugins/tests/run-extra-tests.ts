import { existsSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { definePlugin } from '../../../../api/plugin.ts'
import { runUnpacked } from '../../../../plugins/build/unpacked.ts'

const BUILDERS = { 'Makefile.PL': ['perl Makefile.PL', 'make'], 'Build.PL': ['perl Build.PL', 'perl Build'] }

export default definePlugin({
  name: 'RunExtraTests',
  summary: 'Runs the tests under xt/ in the unpacked archive. Those in xt/smoke wait for AUTOMATED_TESTING.',
  settings: { default_jobs: { type: 'integer', default: 1, description: 'How many tests run at once' } },
  usesBuild: true,
  test(context, { default_jobs: jobs }) {
    function commandsIn(folder: string): string[] {
      const tests = testsIn(folder).filter((path) => context.env.AUTOMATED_TESTING || !path.startsWith('xt/smoke/'))
      if (tests.length === 0) return []
      // The names go by a file beside the scratch copy, so that no shell reads them.
      writeFileSync(join(folder, '../extra-tests'), tests.map((path) => `${path}\n`).join(''))
      const [, build] = Object.entries(BUILDERS).find(([file]) => existsSync(join(folder, file))) ?? []
      return [...(build ?? []), `prove ${build ? '--blib' : '--lib'} --jobs ${Math.max(1, jobs)} - < ../extra-tests`]
    }
    const title = `Run the tests under xt/ in the unpacked ${context.build?.archive ?? 'archive'}`
    return { step: { title, run: (step) => runUnpacked(context, step, commandsIn) } }
  },
})

function testsIn(folder: string): string[] {
  const top = join(folder, 'xt')
  const paths = existsSync(top) ? readdirSync(top, { recursive: true, encoding: 'utf8' }) : []
  return paths.flatMap((path) => (path.endsWith('.t') ? `xt/${path.replaceAll('\\', '/')}` : [])).sort()
}
