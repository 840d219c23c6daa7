import type { Edit } from '../../../../common/files.ts'
import type { ProjectContext } from '../../../../api/context.ts'

/** With the line below it that takes out an underscore, where there is one. */
const VERSION_LINE =
  /^our\s+\$VERSION\s*=\s*(['"])(v?[\d._]+)\1\s*;.*(?:\r?\n\$VERSION (?:= eval \$VERSION|=~ tr\/_\/\/d|=~ s\/_\/\/g);.*)*/m

export function versionLineIn(text: string): string | undefined {
  return VERSION_LINE.exec(text)?.[2]
}

export function withVersionLine(text: string, version: string, { comment = '', isGlobal = false } = {}): string {
  const lines = [`our $VERSION = '${version}';${comment && ` # ${comment}`}`]
  if (version.includes('_')) lines.push('$VERSION =~ tr/_//d;')
  const code = lines.join(text.includes('\r\n') ? '\r\n' : '\n')
  return text.replace(new RegExp(VERSION_LINE, isGlobal ? 'gm' : 'm'), () => code)
}

/** Moves on every file that [RewriteVersion] rewrites, whichever version it has in the repository. */
export async function movedOn(context: ProjectContext, next: string): Promise<Edit[]> {
  const edits: Edit[] = []
  for (const { settings } of context.sectionsOf('RewriteVersion')) {
    for (const path of await context.find(settings.finder as readonly string[])) {
      const text = path.endsWith('.pod') ? '' : (context.files.read(path) ?? '')
      if (versionLineIn(text))
        edits.push({ path, text: withVersionLine(text, next, { isGlobal: settings.global === true }) })
    }
  }
  return edits
}
