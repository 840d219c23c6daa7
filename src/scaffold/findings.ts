import { posix } from 'node:path'
import { sourcesOf } from '../plugins/stamp/own-files.ts'
import type { Package } from '../release/survey/repository.ts'
import { findMain } from '../stamp/main-manifest.ts'

export type Findings = Awaited<ReturnType<typeof findingsFor>>

/** What a release would go by, for one package. Paths are from the repository's root. */
export async function findingsFor(each: Package, changelog: string | undefined) {
  const { context, scheme, tagFormat, releases } = each
  const { main } = await findMain(sourcesOf(context).detected)
  return {
    name: context.name,
    path: context.path,
    manifest: main ? posix.join(context.path, main.path) : null,
    version: context.declaredVersion ?? null,
    lastTag: releases[0]?.tag ?? null,
    scheme: scheme.format ? `${scheme.name} ${scheme.format}` : scheme.name,
    tagFormat,
    changelog: changelog ?? null,
  }
}
