import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { withoutToken } from '../../../../changelog/token.ts'
import { readIfFile } from '../../../../common/paths.ts'
import { fail } from '../../../../common/problem.ts'
import type { ReleaseContext } from '../../../../api/context.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import type { StepContext } from '../../../../api/steps.ts'
import { readModule } from '../../manifest.ts'
import { Source } from '../../../../formats/source.ts'
import { locateChangelog } from '../../../../plugins/changelog/locate.ts'
import { entryFor } from '../../../../plugins/changelog/marker-only.ts'
import { mainModuleOf } from './main-module.ts'

export default definePlugin({
  name: 'DzilBuild',
  summary: 'Has an installed Dist::Zilla build the distribution. The root key builder = dzil implies it.',
  settings: {},
  usesBuild: true,
  describe(context) {
    const path = mainModuleOf(context)
    const source = new Source(context)
    return { isPerl: true, declaredVersion: path && source.has(path) ? readModule(path, source)?.version : undefined }
  },
  build(context) {
    const folder = context.build?.folder ?? ''
    return { step: { title: `Build ${folder}/ with dzil`, run: (step) => build(context, folder, step) } }
  },
})

async function build(context: ReleaseContext, folder: string, step: StepContext): Promise<void> {
  const { version, prerelease, moment } = context
  const env = {
    V: version,
    RELEASE_STATUS: prerelease ? 'testing' : 'stable',
    SOURCE_DATE_EPOCH: String(Math.floor(moment.instant.getTime() / 1000)),
  }
  const run = () => step.exec('dzil', ['build', '--in', folder], { env })
  const { code } = await withoutMarkers(context, step.resumed !== undefined, run)
  if (code === 127) fail('missing-tool', 'builder = dzil needs dzil, which was not found.', 'Install Dist::Zilla.')
  if (code !== 0) {
    const help = 'Its output is in the log. dzil authordeps --missing names the plugins to install.'
    fail('command-failed', `dzil build ended with exit code ${code}.`, help)
  }
  const built = versionIn(join(context.directory, folder))
  if (built !== undefined && built !== version) {
    const help = `Release it with release-as ${built}, or use a version plugin that obeys the variable V.`
    fail('config-conflict', `dzil built version ${built}, but the release is ${version}.`, help)
  }
}

/** The changelog has the release's heading by now, and dzil would turn the marker into a second one. */
async function withoutMarkers<T>(context: ReleaseContext, isResumed: boolean, work: () => Promise<T>): Promise<T> {
  const saved = context.sectionsOf('NextRelease').flatMap(({ settings }) => {
    const changelog = locateChangelog(context, settings.filename as string | undefined)
    // A tag that was made without a commit lacks the heading.
    const file =
      changelog && (!isResumed || entryFor(changelog, context.version)) && join(context.directory, changelog.path)
    return file ? { file, bytes: readFileSync(file) } : []
  })
  try {
    for (const { file, bytes } of saved) writeFileSync(file, withoutToken(bytes.toString('latin1')), 'latin1')
    return await work()
  } finally {
    for (const { file, bytes } of saved) writeFileSync(file, bytes)
  }
}

function versionIn(folder: string): string | undefined {
  const read = (name: string) => readIfFile(join(folder, name))?.toString() ?? ''
  return (/^version: *['"]?([^'"\s]+)/m.exec(read('META.yml')) ??
    /^ {1,4}"version" *: *"?([^",\s]+)/m.exec(read('META.json')))?.[1]
}
