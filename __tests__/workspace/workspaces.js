import { posix } from 'node:path'
import { moveVersions } from '../../src/workspace/move.ts'

export const json = (value) => `${JSON.stringify(value, null, 2)}\n`

export const view = (files) => ({ list: () => Object.keys(files), read: (path) => files[posix.normalize(path)] })

export async function moved(files, versions) {
  const { edits, problems } = await moveVersions(view(files), new Map(Object.entries(versions)))
  expect(problems).toEqual([])
  return { ...files, ...Object.fromEntries(edits.map(({ path, text }) => [path, text])) }
}

export const crate = (name, version, rest = '') =>
  `[package]\nname = "${name}"\n${version ? `version = "${version}"` : 'version.workspace = true'}\n${rest}\n`

export const project = (name, version, rest = '') =>
  `[build-system]\nrequires = ["hatchling"]\n[project]\nname = "${name}"\nversion = "${version}"\n${rest}\n`

/** Workspaces in which b asks for a, which is at 1.2.3. */
export const PAIRS = {
  npm: (range, section = 'dependencies') => ({
    'package.json': json({ private: true, workspaces: ['a', 'b'] }),
    'a/package.json': json({ name: 'a', version: '1.2.3' }),
    'b/package.json': json({ name: 'b', version: '0.5.0', [section]: { a: range } }),
  }),
  cargo: (range) => ({
    'Cargo.toml': '[workspace]\nmembers = ["b"]\n',
    'a/Cargo.toml': crate('a', '1.2.3'),
    'b/Cargo.toml': crate('b', '0.5.0', `[dependencies]\na = { path = "../a", version = "${range}" }`),
  }),
  python: (range) => ({
    'pyproject.toml': '[tool.uv.workspace]\nmembers = ["*"]\n',
    'a/pyproject.toml': project('a.core', '1.2.3'),
    'b/pyproject.toml': project('b', '0.5.0', `dependencies = ["A_core[all] ${range} ; os_name == \\"nt\\""]`),
  }),
}
