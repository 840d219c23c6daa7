import type { Edit } from '../../../../common/files.ts'
import type { ProjectContext } from '../../../../api/context.ts'
import { replaceSpans } from '../../../../formats/field.ts'
import { assignmentTo, belowDeclaration, packagesToStamp } from './declarations.ts'
import { parsePerl } from './parse.ts'

/** [RewriteVersion]'s settings, and a comment for the line's end. */
interface Style {
  global?: boolean
  add_missing?: boolean
  comment?: string
}

/** With the line below it that takes out an underscore, where there is one. */
const VERSION_LINE =
  /^our\s+\$VERSION\s*=\s*(['"])(v?[\d._]+)\1\s*;.*(?:\r?\n\$VERSION (?:= eval \$VERSION|=~ tr\/_\/\/d|=~ s\/_\/\/g);.*)*/m

export function versionLineIn(text: string): string | undefined {
  return VERSION_LINE.exec(text)?.[2]
}

export function withVersionLine(text: string, version: string, style: Style): string {
  const { comment = '' } = style
  const lines = [`our $VERSION = '${version}';${comment && ` # ${comment}`}`]
  if (!VERSION_LINE.test(text)) return style.add_missing ? withNewLine(text, lines.join()) : text
  if (version.includes('_')) lines.push('$VERSION =~ tr/_//d;')
  const code = lines.join(text.includes('\r\n') ? '\r\n' : '\n')
  return text.replace(new RegExp(VERSION_LINE, style.global ? 'gm' : 'm'), () => code)
}

/** It takes the place of each "# VERSION" comment, or else goes below each package. */
function withNewLine(text: string, code: string): string {
  const file = parsePerl(text)
  if (assignmentTo('VERSION', file)) return text
  const comments = file.tokens.filter((token) => token.type === 'comment' && /^# VERSION$/.test(token.text))
  const taken = new Set<number>()
  const splices =
    comments.length > 0
      ? comments.map((token) => ({ ...token, text: code }))
      : packagesToStamp(file).map((each) => belowDeclaration(each, code, file, taken))
  if (splices.length === 0) return text
  return replaceSpans(file.text, splices).replaceAll('\n', text.includes('\r\n') ? '\r\n' : '\n')
}

/** Moves on every file that [RewriteVersion] rewrites, whichever version it has in the repository. */
export async function movedOn(context: ProjectContext, next: string): Promise<Edit[]> {
  const edits: Edit[] = []
  for (const { settings } of context.sectionsOf('RewriteVersion')) {
    for (const path of await context.find(settings.finder as readonly string[])) {
      const text = path.endsWith('.pod') ? '' : (context.files.read(path) ?? '')
      const moved = withVersionLine(text, next, settings)
      if (moved !== text) edits.push({ path, text: moved })
    }
  }
  return edits
}
