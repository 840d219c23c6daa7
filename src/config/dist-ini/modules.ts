import type { Files } from '../../common/files.ts'
import type { Source } from '../source.ts'
import { valueOf } from './reading.ts'

/** A Perl module that dzil needs for a dist.ini. */
export interface PerlModule {
  name: string
  /** A minimum or a range. */
  version?: string
}

const PREFIXES: Record<string, string | undefined> = { '=': '', '@': 'PluginBundle::', '%': 'Stash::' }
const NAME = /^[A-Za-z_]\w*(::\w+)*$/

function classOf(header: string): string {
  const prefix = PREFIXES[header.charAt(0)]
  if (prefix === '') return header.slice(1)
  return `Dist::Zilla::${prefix ?? 'Plugin::'}${prefix ? header.slice(1) : header}`
}

/** As `dzil authordeps` lists them, with Dist::Zilla itself and without the project's own. `source` is as written. */
export function modulesOf({ root, sections }: Source, text: string, files: Files): PerlModule[] {
  const declared = [...text.matchAll(/^[ \t]*;[ \t]*authordep[ \t]*([^\s=;]+)[ \t]*(?:=([^;\r\n]+))?/gm)]
  const license = valueOf(root, 'license')
  const all: PerlModule[] = [
    { name: 'Dist::Zilla', version: valueOf(root, ':version') },
    ...declared.map(([, name = '', version]) => ({ name, version: version?.trim() })),
    ...sections.flatMap(({ plugin, entries }) => {
      const inner = plugin === '@Filter' ? (valueOf(entries, '-bundle') ?? valueOf(entries, 'bundle')) : undefined
      const own = plugin === '_' ? [] : [{ name: classOf(plugin), version: valueOf(entries, ':version') }]
      return inner ? [...own, { name: classOf(inner), version: valueOf(entries, '-version') }] : own
    }),
    ...(license ? [{ name: license.startsWith('=') ? license.slice(1) : `Software::License::${license}` }] : []),
  ]
  const isOwn = (name: string) =>
    ['', 'lib/', 'inc/'].some((folder) => files.read(`${folder}${name.replaceAll('::', '/')}.pm`) !== undefined)
  const names = new Set(
    all.map(({ name }) => name).filter((name) => NAME.test(name) && name !== 'perl' && !isOwn(name)),
  )
  const isRange = (version = '') => /^[\d\sv._,<>=!]+$/.test(version) && version !== '0'
  return [...names].map((name) => ({
    name,
    version: all.find((each) => each.name === name && isRange(each.version))?.version,
  }))
}

/** As cpanm takes it, with no space in it. */
export function forCpanm({ name, version }: PerlModule): string {
  return version ? `${name}~${version.replace(/\s/g, '')}` : name
}

export function cpanmCommand(modules: readonly PerlModule[]): string {
  return ['cpanm', ...modules.map(forCpanm).map((word) => (/[<>!]/.test(word) ? `'${word}'` : word))].join(' ')
}
