import { posix } from 'node:path'
import { globMatcher } from '../../common/globs.ts'
import type { Translation } from './translation.ts'

/** A tool's own list of packages counts, where the package manager's has more or fewer. */
export async function onlyPackages(to: Translation, globs: readonly string[]): Promise<void> {
  const members = await to.members()
  const isListed = globMatcher(
    globs.length > 0 || members.length > 0 ? globs.map((glob) => glob.replace(/\/$/, '')) : ['packages/*'],
  )
  for (const { name, path, ecosystem } of globs.length > 0 ? members : [])
    if (path !== '.' && ecosystem === 'npm' && !isListed(path)) to.package(name, path).set('skip', true)
  for (const file of to.files.list().filter((path) => path.endsWith('/package.json'))) {
    const path = posix.dirname(file)
    if (!isListed(path) || members.some((member) => member.path === path)) continue
    const name = (await to.peek(file, 'name')).text()
    if (name) to.package(name, path).set('path', path)
  }
}

/** The setting would also move a private package that has stood still. With one, the tags and manifests decide. */
export async function shareVersion(to: Translation, current: string | undefined): Promise<void> {
  const members = await to.members()
  if (!members.some(({ isPrivate, version = current }) => isPrivate && version !== current))
    to.root.set('versioning', 'shared')
}
