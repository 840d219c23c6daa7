import { buffer } from 'node:stream/consumers'
import { error } from '../../common/problem.ts'
import type { BuildContext, WriteBack } from '../../api/build.ts'
import { definePlugin } from '../../api/plugin.ts'
import { matchesAny, patternList } from '../shared-settings.ts'

export const fromBuild = definePlugin({
  name: 'CopyFilesFromBuild',
  summary: 'Copies built files into the project at every build. They join the release commit.',
  settings: {
    copy: { type: 'list', default: [], description: 'Paths in the distribution' },
    move: { type: 'list', default: [], description: 'The same, for files that the archive is not to have' },
  },
  meta: (context, { copy, move }) => ({ ...copying(context, [...copy, ...move], false), remove: move }),
})

export const fromRelease = definePlugin({
  name: 'CopyFilesFromRelease',
  summary: 'Copies built files into the project at a release only. They join the release commit.',
  settings: {
    filename: { type: 'list', default: [], description: 'Paths in the distribution' },
    match: patternList('More of them, as regular expressions'),
  },
  meta(context, { filename, match }) {
    // The release writes the project's own changelog, which keeps its marker.
    const isWanted = (path: string) => context.dist.about(path) && !/^(changes|changelog)(\.\w+)?$/i.test(path)
    return copying(context, [...filename, ...context.dist.list().filter(matchesAny(match))].filter(isWanted), true)
  },
})

function copying({ dist }: BuildContext, paths: readonly string[], isForReleaseOnly: boolean) {
  const help = 'Correct the name, or add the plugin that makes it.'
  const missing = paths.filter((path) => !dist.about(path))
  const copy = (path: string): WriteBack => ({ path, isForReleaseOnly, make: (built) => buffer(built.bytesOf(path)) })
  return {
    writeBack: [...new Set(paths)].map(copy),
    problems: missing.map((path) => error('missing-file', `The build has no file ${path} to copy.`, help)),
  }
}
