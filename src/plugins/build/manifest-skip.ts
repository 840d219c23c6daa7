import { error, type Problem } from '../../common/problem.ts'
import { definePlugin } from '../../api/plugin.ts'
import { fromPerlPattern, USUALLY_SKIPPED } from '../../common/perl-pattern.ts'
import { checkPattern, matchesAny } from '../shared-settings.ts'

export default definePlugin({
  name: 'ManifestSkip',
  summary: 'Drops the files that match a line of MANIFEST.SKIP, where the distribution has one.',
  settings: {
    skipfile: { type: 'string', default: 'MANIFEST.SKIP', description: 'The file, with a pattern on each line' },
  },
  prune({ dist }, { skipfile }) {
    const problems: Problem[] = []
    const patterns = (dist.read(skipfile) ?? '').split(/\r\n?|\n/).flatMap((line, index) => {
      if (/^#!include_default\s*$/.test(line)) return USUALLY_SKIPPED
      // What follows the pattern on its line is a comment.
      const [, quoted, bare = ''] = /^\s*(?:'((?:[^'\\]|\\.)*)'|([^#\s]\S*))?/.exec(line) ?? []
      const pattern = fromPerlPattern(quoted?.replace(/\\(['\\])/g, '$1') ?? bare)
      const help = checkPattern(pattern)
      if (help)
        problems.push(
          error('bad-pattern', `${skipfile} has a pattern that cannot be read.`, help, {
            file: skipfile,
            line: index + 1,
          }),
        )
      return pattern && !help ? pattern : []
    })
    return { remove: dist.list().filter(matchesAny(patterns)), problems }
  },
})
