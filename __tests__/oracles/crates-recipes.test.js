// The manual's recipes for crates.io, with the real cargo.
import { crateManifest, startCrates } from '../support/crates.js'
import { testRecipe } from '../support/recipe.js'
import { tempDir } from '../support/sandbox.js'

function sceneOn(crates, files) {
  crates.add('widget', '1.2.3')
  return {
    files: { 'package.json': null, 'src/lib.rs': '', '.gitignore': 'Cargo.lock\nassets\n', ...files },
    refuse: () => crates.intercept(({ path }) => path === '/api/v1/crates/new' && { status: 403 }),
    check: ({ github }) => expect([crates.versions().at(-1), github.releases.length]).toEqual(['widget@1.3.0', 1]),
  }
}

testRecipe('publishing.md: crates.io', async () => {
  const crates = await startCrates()
  crates.trusted = ['widget']
  const scene = sceneOn(crates, { 'Cargo.toml': crateManifest('widget', '1.2.3') })
  return { ...scene, identityEnv: crates.identityEnv, env: { CARGO_TARGET_DIR: tempDir('target') } }
})

testRecipe('publishing.md: crates.io, 2', async () => {
  const crates = await startCrates()
  const scene = sceneOn(crates, {
    'Cargo.toml': crateManifest('widget', '1.2.3', 'include = ["src", "assets/*.js"]\n[features]\nfull = []\n'),
    'src/lib.rs':
      '#[cfg(not(feature = "full"))]\ncompile_error!("no");\npub const JS: &str = include_str!("../assets/a.js");\n',
  })
  return {
    ...scene,
    env: { ...crates.env, CARGO_TARGET_DIR: tempDir('target') },
    adapt: (text) => `${text}[Run::BeforeBuild]\nrun = mkdir -p assets && echo > assets/a.js\n`,
  }
})
