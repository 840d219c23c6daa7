import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fail } from '../../common/problem.ts'
import { definePlugin } from '../../api/plugin.ts'
import { TEST_COMMANDS } from '../../ecosystems/conventions.ts'
import { runUnpacked } from './unpacked.ts'

export default definePlugin({
  name: 'TestRelease',
  summary: 'Unpacks the archive in a temporary folder and tests it there, before anything is committed.',
  settings: {
    run: { type: 'list', default: [], verbatim: true, description: "The commands; else the ecosystem's usual ones" },
  },
  usesBuild: true,
  gather: () => ({}),
  test: (context, { run }) => ({
    step: {
      title: `Test the unpacked ${context.build?.archive ?? 'archive'}`,
      run: (step) => runUnpacked(context, step, (folder) => (run.length > 0 ? run : usualIn(folder))),
    },
  }),
})

function usualIn(folder: string): string[] {
  const [, commands] = Object.entries(TEST_COMMANDS).find(([file]) => existsSync(join(folder, file))) ?? []
  if (commands) return commands
  fail('config-missing-key', 'Nothing in the archive shows how to test it.', 'Add "run = …" under [TestRelease].')
}
