import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fail } from '../../common/problem.ts'
import { definePlugin } from '../../api/plugin.ts'
import { runUnpacked } from './unpacked.ts'

/** How a distribution is tested, by the first of these files that it has. */
const USUAL_COMMANDS = {
  'Makefile.PL': ['perl Makefile.PL', 'make', 'make test'],
  'Build.PL': ['perl Build.PL', 'perl Build', 'perl Build test'],
  'package.json': ['npm install --no-audit --no-fund', 'npm test'],
  'Cargo.toml': ['cargo test'],
  'go.mod': ['go test ./...'],
  'pom.xml': ['mvn --batch-mode test'],
  'pyproject.toml': ['python3 -m pytest'],
  Makefile: ['make test'],
}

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
  const [, commands] = Object.entries(USUAL_COMMANDS).find(([file]) => existsSync(join(folder, file))) ?? []
  return (
    commands ??
    fail('config-missing-key', 'Nothing in the archive shows how to test it.', 'Add "run = …" under [TestRelease].')
  )
}
