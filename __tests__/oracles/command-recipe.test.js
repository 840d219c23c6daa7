// The manual's recipe for publishing by a command, with the real curl and a server on loopback.
import { blocksOf, readPage } from '../support/docs.js'
import { startService } from '../support/service.js'
import { nextcut, widget } from '../support/widget.js'

test('an upload that is refused leaves the release unfinished, and the next run makes it once', async () => {
  const uploads = []
  const mirror = await startService(({ method, path }) => {
    if (method === 'PUT') uploads.push(path)
    return { status: uploads.includes(path) ? 200 : 404 }
  })
  const { text } = blocksOf(readPage('docs/publishing.md')).find(({ heading }) => heading === 'Any command')
  const project = await widget({ files: { 'nextcut.ini': text, 'out/widget.zip': 'zipped' } })
  const release = async () => [(await nextcut(project, 'release', [], { env: { MIRROR: mirror.url } })).status, uploads]

  const allow = mirror.intercept(() => ({ status: 403 }))
  expect(await release()).toEqual(['unfinished', []])
  allow()
  expect(await release()).toEqual(['resumed', ['/widget-1.3.0.zip']])
  expect(await release()).toEqual(['nothing', ['/widget-1.3.0.zip']])
})
