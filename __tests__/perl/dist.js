// A small Dist::Zilla project.
import { readTarGz } from '../../src/archive/tar.ts'
import { createProject } from '../support/project.js'

export const ROOT = 'name = Foo-Bar\nauthor = A. Uthor <a@example.com>\nlicense = MIT\ncopyright_holder = A. Uthor\n'
export const CHANGES =
  'Revision history for {{$dist->name}}\n\n{{$NEXT}}\n  - Add gears.\n\n0.009 2026-01-05\n  - Older.\n'
export const MOMENT = ['--date', '2026-12-18T20:14:13Z']

export function dist(config, { files, ...rest } = {}) {
  const module = 'package Foo::Bar;\n# ABSTRACT: bars for foos\n\n1;\n'
  return createProject({
    files: { 'dist.ini': ROOT + config, Changes: CHANGES, 'lib/Foo/Bar.pm': module, ...files },
    ...rest,
  })
}

/** The same with a commit since the tag of its last release. */
export async function releasedDist(config, options) {
  const project = await dist(config, { tag: 'v0.009', ...options })
  await project.commit('Add gears')
  await project.push()
  return project
}

export async function filesIn(archive) {
  const entries = await readTarGz(archive)
  return Object.fromEntries(entries.map(({ path, content }) => [path.replace(/^[^/]*\//, ''), content.toString()]))
}
