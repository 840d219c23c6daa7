// The manual's recipes for Python, with the real build, twine and pip.
import { startPyPI, uploadedBy } from '../support/pypi.js'
import { installAndRun, PYPI_CONFIG, pythonFiles } from '../support/python.js'
import { testRecipe } from '../support/recipe.js'
import { writeFiles } from '../support/files.js'
import { tempDir } from '../support/sandbox.js'

function sceneOn(pypi, more) {
  const indexUrl = pypi.indexUrl.replace('//', `//__token__:${pypi.token}@`)
  return {
    files: pythonFiles(),
    refuse: () => pypi.service.intercept((request) => uploadedBy(request) && { status: 403 }),
    async check({ github }) {
      expect([pypi.names().length, github.releases.length]).toEqual([2, 1])
      expect(await installAndRun(indexUrl, 'widget', 'import widget; print(widget.__version__)')).toBe('1.3.0')
    },
    ...more,
  }
}

testRecipe('publishing.md: PyPI', async () => {
  const pypi = await startPyPI()
  pypi.trusted.add('widget')
  return sceneOn(pypi, { identityEnv: pypi.trustedEnv })
})

testRecipe('publishing.md: Files that are built already', async () => {
  const pypi = await startPyPI()
  return sceneOn(pypi, { env: pypi.env, adapt: (text) => `${text}[Run::BeforeBuild]\nrun = pyproject-build -nx\n` })
})

testRecipe('publishing.md: Another index', async () => {
  const pypi = await startPyPI({ isPrivate: true })
  const folder = tempDir('uv')
  writeFiles(folder, {
    'uv/uv.toml': `[[index]]\nname = "acme"\nurl = "${pypi.indexUrl}"\npublish-url = "${pypi.uploadUrl}"\n`,
  })
  const env = { XDG_CONFIG_HOME: folder, UV_PUBLISH_TOKEN: pypi.token }
  return sceneOn(pypi, { env, adapt: (text) => text.replace('[PyPI::Publish]\n', PYPI_CONFIG) })
})
