// Stamp in a package's folder, once the workspace's versions have moved.
import { posix } from 'node:path'
import stamp from '../../src/plugins/stamp/stamp.ts'
import { findMembers } from '../../src/workspace/find.ts'
import { crate, json, moved, view } from './workspaces.js'

const FILES = {
  'package.json': json({ name: 'top', version: '1.2.3', workspaces: ['a', 'a/inner'] }),
  'package-lock.json': json({ packages: { a: { version: '1.2.3' } } }),
  'version.txt': '1.2.3\n',
  'a/package.json': json({ name: 'a', version: '1.2.3' }),
  'a/jsr.json': json({ version: '1.2.3' }),
  'a/inner/package.json': json({ name: 'inner', version: '1.2.3' }),
  'a/inner/version.txt': '1.2.3\n',
  'Cargo.toml': '[workspace]\nmembers = ["b"]\n[workspace.package]\nversion = "4.0.0"\n',
  'b/Cargo.toml': crate('b', '', '[dependencies]\nc = { path = "../c" }'),
  'b/version.txt': '4.0.0\n',
  'c/Cargo.toml': crate('c', '1.2.3'),
}

test.each([
  ['a', ['a'], '1.2.3', ['jsr.json']],
  ['b', ['b'], '4.0.0', ['version.txt']],
  ['.', ['.'], '1.2.3', ['version.txt']],
  ['.', ['.', 'a/inner'], '1.2.3', ['a/inner/version.txt', 'version.txt']],
])('in %s, releasing %j from %s, it changes %j and looks no further', async (path, covered, previous, changed) => {
  const members = await findMembers(view(FILES))
  const released = members.filter((member) => covered.includes(member.path))
  const seen = []
  const contextOn = (files) => ({
    path,
    options: {},
    workspace: { path: posix.relative(`/${path}`, '/') || '.', members, released },
    files: {
      list(scope) {
        if (scope) seen.push('../')
        return Object.keys(files)
          .map((name) => posix.relative(`/${path}`, `/${name}`))
          .filter((name) => !name.startsWith('../'))
      },
      read: (name) => seen.push(name) && files[posix.join(path, name)],
    },
  })
  const settings = { file: [], key: [], pattern: [] }
  expect(await stamp.describe(contextOn(FILES), settings)).toMatchObject({ declaredVersion: previous })

  const files = await moved(FILES, Object.fromEntries(covered.map((it) => [it, '5.0.0'])))
  const release = { version: '5.0.0', previous, history: {}, moment: { instant: new Date(0), timeZone: 'UTC' } }
  const { edits, problems } = await stamp.edit({ ...contextOn(files), ...release }, settings)
  expect(
    edits
      .filter((edit) => edit.text !== files[posix.join(path, edit.path)])
      .map((edit) => edit.path)
      .sort(),
  ).toEqual(changed)
  expect(problems.filter(({ level }) => level !== 'notice')).toEqual([])
  expect(seen.filter((name) => name.startsWith('../'))).toEqual([])
})
