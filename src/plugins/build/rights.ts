import { formatDate } from '../../common/date-format.ts'
import type { ReleaseContext } from '../../api/context.ts'

/** Who holds the copyright, else the first author, and for which years, else the release's. */
export function copyrightOf({ metadata, moment }: ReleaseContext): { holder?: string; year: string } {
  return {
    holder: metadata.copyrightHolder ?? metadata.authors[0]?.replace(/\s*<.*/, ''),
    year: metadata.copyrightYear ?? formatDate(moment, 'yyyy'),
  }
}
