// A wheel and an sdist, which go up one at a time, by trusted publishing.
import { startPyPI } from '../../support/pypi.js'
import { PYPI_CONFIG, pythonFiles } from '../../support/python.js'

export default async function pypi() {
  const index = await startPyPI()
  index.trusted.add('widget')
  return {
    service: index.service,
    files: { ...pythonFiles(), 'nextcut.ini': `publish = pypi\n\n${PYPI_CONFIG}` },
    env: index.trustedEnv,
    reset: () => index.files.clear(),
    held: index.names,
    whole: ['widget-1.3.0-py2.py3-none-any.whl', 'widget-1.3.0.tar.gz'],
    mustHave: [/^registry POST .*legacy.*#4/, /^registry POST .*mint-token/],
  }
}
