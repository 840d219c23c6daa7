import { definePlugin } from '../../../../api/plugin.ts'
import { factsOf } from '../source/facts.ts'
import { mainModuleOf } from './main-module.ts'

export default definePlugin({
  name: 'PerlDistribution',
  summary:
    'Orders and spells versions as Perl does, and takes a missing abstract or licence from the main module. A dist.ini implies it.',
  settings: {},
  describe(context) {
    const { files, metadata } = context
    const path = mainModuleOf(context)
    const { copyrightHolder } = metadata
    return {
      isPerl: true,
      scheme: 'decimal',
      keepsV: true,
      metadata: { ...factsOf((path && files.read(path)) ?? ''), authors: copyrightHolder ? [copyrightHolder] : [] },
    }
  },
  // A changelog that is kept by hand has the release's notes under its version.
  async notes(context) {
    const { changelog = 'Changes' } = context.options
    const text = context.sectionsOf('NextRelease').length === 0 ? context.files.read(changelog) : undefined
    if (text === undefined) return undefined
    const { readChangelog } = await import('../../../../changelog/read.ts')
    const { entryFor } = await import('../../../../plugins/changelog/marker-only.ts')
    return { notes: entryFor(readChangelog(text, changelog), context.version)?.notes ?? '' }
  },
})
