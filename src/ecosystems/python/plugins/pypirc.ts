import { homedir } from 'node:os'
import { join } from 'node:path'
import { decode } from '../../../common/encoding.ts'
import type { Env } from '../../../common/env.ts'
import { readIfFile } from '../../../common/paths.ts'

export type PypircSection = Partial<Record<'repository' | 'username' | 'password' | 'ca_cert' | 'client_cert', string>>

export function homeOf(env: Env): string {
  return (process.platform === 'win32' ? env.USERPROFILE : env.HOME) ?? homedir()
}

/** What ~/.pypirc has for one index. A value runs to the end of its line, and may stand on the next one. */
export function readPypirc(env: Env, index: string): PypircSection {
  const bytes = readIfFile(join(homeOf(env), '.pypirc'))
  const sections = new Map<string, Record<string, string>>()
  let section: Record<string, string> = {}
  let last: { key: string; indent: number } | undefined
  for (const line of bytes ? decode(bytes).text.split(/\r\n?|\n/) : []) {
    const [text, indent] = [line.trim(), line.search(/\S/)]
    if (/^(?:[#;]|$)/.test(text)) continue
    const header = /^\[(.+)\]/.exec(text)?.[1]
    const [, key, value = ''] = /^(.*?)\s*[=:]\s*(.*)/.exec(text) ?? []
    if (last && indent > last.indent) {
      section[last.key] = `${section[last.key] ?? ''}\n${text}`.trim()
    } else if (header !== undefined) {
      sections.set(header, (section = {}))
      last = undefined
    } else if (key) {
      last = { key: key.toLowerCase(), indent }
      section[last.key] = value
    }
  }
  const { username, password } = sections.get('server-login') ?? {}
  return { username, password, ...sections.get('DEFAULT'), ...sections.get(index) }
}
