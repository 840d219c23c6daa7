import { lstatSync } from 'node:fs'
import { join } from 'node:path'
import type { ReleaseContext } from '../../../api/context.ts'
import { fail } from '../../../common/problem.ts'
import { listed } from '../../../common/words.ts'

/** A tool packs what is on the disk, and says nothing of the files that a sparse checkout has left out of `folder`. */
export function requireWholeCheckout({ files, directory }: ReleaseContext, folder: string): void {
  const paths = folder === '.' ? files.list() : files.list('repository').filter((path) => path.startsWith(`${folder}/`))
  const lacking = paths.filter((path) => !lstatSync(join(directory, path), { throwIfNoEntry: false }))
  if (lacking.length === 0) return
  const message = `This checkout lacks ${listed(lacking, 'and', 3)}, which the package would be packed without.`
  fail('partial-checkout', message, "Check out the whole of the package's folder.")
}
