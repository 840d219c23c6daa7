import type { ReleaseContext } from '../../../api/context.ts'
import { copyrightOf } from '../../../plugins/build/rights.ts'
import { distVariables, withBlocksFilled, type Variables } from '../blocks.ts'

/** `own` are further variables, by their names with the `$`. */
export function fillInBlocks(text: string, file: string, context: ReleaseContext, own: Variables = {}): string {
  const { name, version, metadata } = context
  const dist = { ...metadata, ...copyrightOf(context), name, version, author: metadata.authors[0] }
  const help = 'Use a plain value such as {{$dist->version}}, or set the root key builder to dzil.'
  return withBlocksFilled(text, file, { ...distVariables(dist), ...own }, help)
}
