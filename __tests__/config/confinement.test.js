// No path in a config leaves the repository. Templates, plugins and blueprints have their own such tests.
import { readdirSync, symlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import { writeFiles } from '../support/files.js'
import { tempDir } from '../support/sandbox.js'
import { expectRefusal, widget } from '../support/widget.js'

const outside = tempDir('outside')
writeFiles(outside, { secret: 'hush 1.2.3\n', 'b.ini': '; hush\n' })
let project

beforeAll(async () => {
  project = await widget()
  symlinkSync(outside, join(project.dir, 'link'), 'junction')
})

describe.each(['a link', '..'])('through %s', (way) => {
  test.each([
    ['changelog = OUT/secret', 'outside-repository'],
    ['assets = OUT/*', 'outside-repository'],
    ['files = OUT/*', 'missing-file'],
    ['[@./OUT/b.ini]', 'outside-repository'],
    ['[VersionFromFile]\nfile = OUT/secret', 'missing-file'],
    ['[Package / p]\npath = OUT', 'outside-repository'],
    ['[GatherDir]\nroot = OUT', 'outside-repository'],
    ['[Hook::Edit]\n. = edit("OUT/new", "")', 'outside-repository'],
    ['[Hook::Check]\n. = warn(files.read("OUT/secret"))', 'outside-repository'],
  ])('%j is refused', async (config, code) => {
    const path = way === '..' ? relative(project.dir, outside).replaceAll('\\', '/') : 'link'
    await project.commit('fix: configure', { 'nextcut.ini': config.replace('OUT', path) })
    expect(JSON.stringify(await expectRefusal(project, code))).not.toContain('hush')
    expect(readdirSync(outside)).toEqual(['b.ini', 'secret'])
  })
})
