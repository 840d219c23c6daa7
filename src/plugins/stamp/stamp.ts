import type { Files } from '../../common/files.ts'
import { globMatcher } from '../../common/globs.ts'
import { error, notice, type Problem } from '../../common/problem.ts'
import { definePlugin } from '../../model/plugin.ts'
import { npm } from '../../stamp/ecosystems/npm.ts'
import { versionFile } from '../../stamp/ecosystems/version-file.ts'
import { mentionsOf, replaceSpans, type Span } from '../../stamp/mentions.ts'

const manifestsIn = (files: Files) => [npm, versionFile].flatMap((ecosystem) => ecosystem(files) ?? [])

export default definePlugin({
  name: 'Stamp',
  summary: 'Writes the version into files, and changes no other byte.',
  settings: {
    file: { type: 'list', default: [], aliases: ['files'], description: 'Files or globs to stamp' },
    detect: { type: 'boolean', description: 'Also find the manifests; true in @Auto, and where no file is named' },
  },
  describe({ files }, { file, detect = file.length === 0 }) {
    const manifests = detect ? manifestsIn(files) : []
    return {
      name: manifests.find(({ name }) => name)?.name,
      declaredVersion: manifests.find(({ version }) => version)?.version,
    }
  },
  edit({ files, options, version, previous, declaredVersion }, { file, detect = file.length === 0 }) {
    const problems: Problem[] = []
    const spans = new Map<string, (Span & { text: string })[]>()
    for (const manifest of detect ? manifestsIn(files) : []) {
      const text = manifest.spell?.(version) ?? version
      const fields = manifest.fields()
      for (const field of fields) spans.set(field.path, [...(spans.get(field.path) ?? []), { ...field, text }])
      if (text !== version && fields.length > 0) {
        problems.push(notice('respelled', `${manifest.path} gets ${text}, as ${version} is not valid there.`))
      }
    }

    const old = previous ?? declaredVersion
    const globs = [...file, ...(detect ? (options.files ?? []) : [])]
    for (const glob of globs) {
      if (glob.startsWith('!') || files.list().some(globMatcher([glob]))) continue
      problems.push(error('missing-file', `No tracked file matches ${glob}.`, 'Correct the path, or commit the file.'))
    }
    for (const path of files.list().filter(globMatcher(globs))) {
      if (spans.has(path)) continue
      const mentions = old ? mentionsOf(files.read(path) ?? '', old) : []
      spans.set(
        path,
        mentions.map((span) => ({ ...span, text: version })),
      )
      if (mentions.length === 0) {
        const message = `${path} does not mention ${old ?? 'an earlier version'}.`
        problems.push(
          error('no-version-in-file', message, 'Write the version in it, or stop naming it.', { file: path }),
        )
      }
    }
    return {
      problems,
      edits: [...spans].map(([path, all]) => ({ path, text: replaceSpans(files.read(path) ?? '', all) })),
    }
  },
})
