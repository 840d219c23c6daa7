import { error, type Problem } from '../../../../common/problem.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { fromPerlPattern } from '../../../../common/perl-pattern.ts'
import { checkPattern, matchesAny } from '../../../../plugins/shared-settings.ts'

/** What `#!include_default` stands for in MANIFEST.SKIP: version control, editors' and build tools' leftovers. */
const USUALLY_SKIPPED = [
  String.raw`\b(RCS|CVS|SCCS|_darcs)\b|,v$|\B\.(svn|git|gitignore|cvsignore)\b`,
  String.raw`\b(MANIFEST\.bak|Makefile$|blib/|MakeMaker-\d|pm_to_blib(\.ts)?$|blibdirs\.ts$|_eumm/)`,
  String.raw`\b(Build(\.bat|\.COM)?$|BUILD\.COM$|build\.com$|_build/|Descrip\.MMS$|DESCRIP\.MMS$|descrip\.mms$)`,
  String.raw`[~#]$|\b\.#|\.(old|bak|tmp|rej|iCloud)$|\.#|\..*\.sw.?$|\B\.DS_Store|\B\._`,
  String.raw`\b(cover_db|covered)\b|\B\.prove$|^MYMETA\.|^\.travis\.yml|^\.?appveyor\.yml`,
]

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
      const place = { file: skipfile, line: index + 1 }
      if (help) problems.push(error('bad-pattern', `${skipfile} has a pattern that cannot be read.`, help, place))
      return pattern && !help ? pattern : []
    })
    return { remove: dist.list().filter(matchesAny(patterns)), problems }
  },
})
