import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fail, isError, messageOf, ProblemError, type Problem } from '../common/problem.ts'
import type { Request } from '../api/request.ts'
import { openScope } from '../release/open.ts'
import { openCheckoutFor } from '../release/project.ts'
import { changelogAddition, workflowAddition, type Addition } from './additions.ts'
import { findingsFor, type Findings } from './findings.ts'

interface Initialised {
  config: string | null
  packages: Findings[]
  files: Omit<Addition, 'bytes'>[]
}

/** Looks at the project, and adds the marker and a workflow where they are missing. */
export async function init(request: Request, isDryRun: boolean, problems: Problem[]): Promise<Initialised> {
  const checkout = await openCheckoutFor(request)
  const { root, packages, monorepo } = await openScope(request, checkout, problems, { isDryRun: true, inspects: false })
  if (problems.some(isError)) throw new ProblemError(...problems)

  const picked = packages.filter((each) => monorepo?.picked.has(each) ?? true)
  const changelogs = picked.map(({ project }) => changelogAddition(project, !monorepo))
  const existing = changelogs.map((each) => (each?.action === 'create' ? undefined : each?.path))
  const findings = await Promise.all(picked.map((each, index) => findingsFor(each, existing[index])))
  // Packages may share a changelog.
  const additions = new Map(
    [...changelogs, workflowAddition(root)].flatMap((each) => (each ? [[each.path, each]] : [])),
  )
  if (!isDryRun) for (const addition of additions.values()) write(checkout.root, addition)
  return {
    config: root.config.input.file ?? null,
    packages: findings,
    files: [...additions.values()].map(({ path, action, reason }) => ({ path, action, reason })),
  }
}

function write(root: string, { path, action, bytes }: Addition): void {
  if (!bytes) return
  try {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), bytes, { flag: action === 'create' ? 'wx' : 'w' })
  } catch (thrown) {
    fail('write-failed', `${path} could not be written: ${messageOf(thrown)}`, 'Mend that, then run init again.')
  }
}
