import { createProject } from '../support/project.js'
import { SAMPLES } from './samples.js'
import { after, before } from './stamping.js'

// Every sample in one repository, each in a folder of its own but for those that are known by their place.
const EVERYTHING = Object.entries(SAMPLES).flatMap(([name, sample]) =>
  Object.entries(sample).map(([path, text]) => [/^(perl|wordpress)/.test(name) ? path : `пакет ${name}/${path}`, text]),
)

test.each([
  ['UTF-8 with a BOM and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Latin-1', (text) => Buffer.from(text.replaceAll('😀', 'ë'), 'latin1')],
])('every format keeps its bytes in %s', async (_, encode) => {
  const sample = Object.fromEntries(EVERYTHING)
  const saved = (files) => Object.fromEntries(Object.entries(files).map(([path, text]) => [path, encode(text)]))
  const project = await createProject({ files: saved(before(sample)), tag: 'v1.2.3' })
  await project.commit('feat: add a crank')
  await project.push()
  const { json } = await project.nextcut(['release', '--yes', '--json', '--date=2026-03-31', '--release-as=1.3.0'])
  expect(json).toMatchObject({ status: 'released' })
  const bytes = (read) => Object.fromEntries(EVERYTHING.map(([path]) => [path, read(path).toString('latin1')]))
  const expected = saved(after(sample))
  expect(bytes((path) => project.read(path, null))).toEqual(bytes((path) => expected[path]))
})
