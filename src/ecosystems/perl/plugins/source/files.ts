import type { Edit } from '../../../../common/files.ts'
import { fail } from '../../../../common/problem.ts'
import type { BuildContext } from '../../../../api/build.ts'
import type { Setting } from '../../../../api/settings.ts'

export function finders(description: string, ...defaults: string[]) {
  return { type: 'list', default: defaults, description } as const satisfies Setting
}

export function flag(description: string, isOn = false) {
  return { type: 'boolean', default: isOn, description } as const satisfies Setting
}

export const FILES_TO_REWRITE = finders('The files to rewrite', ':InstallModules', ':ExecFiles')

/** The text files that the finders choose from the distribution. */
export async function textsFound(context: BuildContext, chosen: readonly string[]): Promise<Edit[]> {
  return (await context.find(chosen)).flatMap((path) => {
    const text = context.dist.read(path)
    return text === undefined ? [] : { path, text }
  })
}

/** `rewrite` gives nothing for a file that is to stay as it is. */
export async function rewritten(
  context: BuildContext,
  chosen: readonly string[],
  rewrite: (text: string, path: string) => string | undefined,
): Promise<Edit[]> {
  return (await textsFound(context, chosen)).flatMap(({ path, text }) => {
    const result = rewrite(text, path)
    return result === undefined || result === text ? [] : { path, text: result }
  })
}

export interface Stamping {
  version: string
  isTrial: boolean
}

/** The version goes into Perl code, so nothing but a Perl version will do. */
export function stampingOf({ version, prerelease }: BuildContext): Stamping {
  if (!/^v?\d+(?:\.\d+)*(?:_\d+)?$/.test(version))
    fail('bad-version', `${version} is not a Perl version.`, 'Release a version such as 1.002, v1.2.3 or 1.002_001.')
  return { version, isTrial: prerelease || version.includes('_') }
}

export function isPerlFile(path: string, text: string): boolean {
  return /\.p[ml]$/i.test(path) || /^#!.*perl(?!\S)/.test(text)
}
