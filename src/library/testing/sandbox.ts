import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Env } from '../../common/env.ts'

const INHERITED = /^(PATH|PATHEXT|SYSTEMROOT|SYSTEMDRIVE|WINDIR|COMSPEC|DEVELOPER_DIR|NODE_V8_COVERAGE|NEXTCUT_DEBUG)$/i

const GIT_CONFIG = `[user]
name = Test Author
email = author@example.com
[maintenance]
auto = false
`

/** An environment with a home of its own, so that no test sees the developer's logins or the CI job's event. */
export function isolatedEnv(folder: string): Env {
  const [home, temp] = [join(folder, 'home'), join(folder, 'temp')]
  for (const each of [home, temp]) mkdirSync(each)
  writeFileSync(join(home, '.gitconfig'), GIT_CONFIG)
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => INHERITED.test(name))),
    ...{ HOME: home, USERPROFILE: home, TMPDIR: temp, TEMP: temp, TMP: temp },
    TZ: 'UTC',
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_ALLOW_PROTOCOL: 'file',
  }
}

/** Links a package into the project's node_modules, under the name in its package.json. */
export function linkPackage(directory: string, location: string | { readonly href: string }): void {
  const folder = resolve(typeof location === 'string' ? location : fileURLToPath(location.href))
  const manifest = join(folder, 'package.json')
  const { name } = JSON.parse(readFileSync(manifest, 'utf8').trim()) as { name?: string }
  if (!name) throw new Error(`${manifest} has no name, so a config cannot name the package.`)
  const link = join(directory, 'node_modules', name)
  mkdirSync(dirname(link), { recursive: true })
  symlinkSync(folder, link, 'junction')
  // In the repository itself, so that a kept project is clean under any home.
  mkdirSync(join(directory, '.git/info'), { recursive: true })
  writeFileSync(join(directory, '.git/info/exclude'), '/node_modules/\n')
}
