// The manual's recipe for publishing by a command, with the real curl and a server on loopback.
import { testRecipe } from '../support/recipe.js'
import { startService } from '../support/service.js'
import { nextcut } from '../support/widget.js'

testRecipe('publishing.md: Any command', async () => {
  const uploads = []
  const mirror = await startService(({ method, path }) => {
    if (method === 'PUT') uploads.push(path)
    return { status: uploads.includes(path) ? 200 : 404 }
  })
  const env = { MIRROR: mirror.url }
  return {
    env,
    files: { 'out/widget.zip': 'zipped' },
    refuse: () => mirror.intercept(() => ({ status: 403 })),
    async check(project) {
      const again = await nextcut(await project.clone(), 'release', [], { env })
      expect([again.status, uploads]).toEqual(['nothing', ['/widget-1.3.0.zip']])
    },
  }
})
