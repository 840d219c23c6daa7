// Python projects to publish, and the real pip to install them with.
import { join } from 'node:path'
import { run, tempDir } from './sandbox.js'

const BACKENDS = {
  hatchling: 'hatchling.build',
  setuptools: 'setuptools.build_meta',
  'poetry-core': 'poetry.core.masonry.api',
}

/** Debian's backends are installed beside its build, and no index has them for a new virtual environment. */
export const PYPI_CONFIG = '[PyPI::Publish]\nisolation = false\n'

/** Without a `version` it is dynamic. `more` follows the keys of [project]. */
export function pyproject({ name = 'widget', version, backend = 'hatchling', more = '' }) {
  const declared = version ? `version = "${version}"` : 'dynamic = ["version"]'
  return `[build-system]\nrequires = ["${backend}"]\nbuild-backend = "${BACKENDS[backend]}"\n\n[project]\nname = "${name}"\n${declared}\n${more}\n`
}

export function pythonFiles(options = {}) {
  return {
    'package.json': null,
    'pyproject.toml': pyproject({ version: '1.2.3', ...options }),
    'src/widget/__init__.py': '__version__ = "1.2.3"\n',
    '.gitignore': '*.egg-info\nbuild\ndist\n_version.py\n',
    'nextcut.ini': PYPI_CONFIG,
  }
}

/** Installs `spec` from an index into a new folder, and resolves to what `code` then prints. */
export async function installAndRun(indexUrl, spec, code, flags = []) {
  const target = join(tempDir('pip'), 'site')
  const pip = ['-m', 'pip', 'install', '--isolated', '--disable-pip-version-check', '--no-cache-dir', '--no-compile']
  const env = { PIP_CONFIG_FILE: '/dev/null' }
  const installed = await run(
    '/usr/bin/python3',
    [...pip, '--index-url', indexUrl, '--target', target, ...flags, spec],
    { env },
  )
  if (installed.code !== 0) throw new Error(installed.stdout + installed.stderr)
  const { stdout, stderr } = await run('/usr/bin/python3', ['-S', '-c', code], { cwd: target })
  return (stdout + stderr).trim()
}
