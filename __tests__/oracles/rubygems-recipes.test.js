// The manual's recipes for RubyGems, with the real gem.
import { testRecipe } from '../support/recipe.js'
import { gemFiles, startRubyGems } from '../support/rubygems.js'

const sceneOn = (gems) => ({
  files: { 'package.json': null, ...gemFiles('widget', '1.2.3'), '.gitignore': 'pkg\n' },
  refuse: () => gems.intercept(({ method, path }) => method === 'POST' && path === '/api/v1/gems' && { status: 403 }),
  check: ({ github }) => expect([gems.versions(), github.releases.length]).toEqual([['widget-1.3.0'], 1]),
})

testRecipe('publishing.md: RubyGems', async () => {
  const gems = await startRubyGems()
  gems.trusted = ['widget']
  return { ...sceneOn(gems), identityEnv: gems.identityEnv }
})

testRecipe('publishing.md: RubyGems, 2', async () => {
  const gems = await startRubyGems()
  const build = '[Run::BeforeBuild]\nrun = mkdir -p pkg && gem build --output pkg/widget.gem\n'
  return { ...sceneOn(gems), env: gems.env, adapt: (text) => text + build }
})
