import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/

/** The licence of each package that some of the bundled files come from. */
export function noticesFor(files) {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []))
  const notices = [...new Set([...folders].map(noticeOf))].sort()
  return ['The files in this folder hold code from these packages.\n', ...notices].join(`\n${'='.repeat(78)}\n\n`)
}

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').replaceAll('\r\n', '\n').trim())
    .sort()
  if (texts.length === 0 && !license) throw new Error(`${name} names no licence, so it cannot be bundled.`)
  const stated = `The package has no licence file. Its author is ${author?.name ?? author ?? 'not named'}.`
  return `${name} ${version}${license ? ` (${license})` : ''}\n\n${texts.join('\n\n') || stated}\n`
}
