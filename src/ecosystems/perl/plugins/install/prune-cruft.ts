import { definePlugin } from '../../../../api/plugin.ts'
import { matchesAny, patternList } from '../../../../plugins/shared-settings.ts'

const CRUFT =
  /^(?:\.|blib|_Inline|(?:_eumm|fatlib|tmp)\/|(?:Build|Makefile(?:\.old)?|MYMETA\.(?:yml|json)|pm_to_blib)$)|\.(?:o|bs)$/

export default definePlugin({
  name: 'PruneCruft',
  summary: "Drops earlier builds, dot files at the top, and what Perl's build tools leave behind.",
  settings: { except: patternList('Regular expressions for paths to keep all the same') },
  prune({ dist, name }, { except }) {
    const isKept = matchesAny(except)
    const isCruft = (path: string) =>
      path.startsWith(`${name}-`) || CRUFT.test(path) || (path.endsWith('.c') && dist.about(`${path.slice(0, -1)}xs`))
    return { remove: dist.list().filter((path) => isCruft(path) && !isKept(path)) }
  },
})
