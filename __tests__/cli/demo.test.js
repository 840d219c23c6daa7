import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { writeFiles } from '../support/files.js'
import { NODE, productDir, REPOSITORY_ROOT } from '../support/product.js'
import { run, tempDir } from '../support/sandbox.js'

test("the demo releases, whatever the user's git config and workflow event, and leaves nothing behind", async () => {
  const [home, temp] = [tempDir('home'), tempDir('temp')]
  writeFiles(home, { '.gitconfig': '[commit]\ngpgSign = true\n', '.config/git/ignore': '*.json\n' })
  const env = { GITHUB_EVENT_NAME: 'pull_request', GIT_DIR: home, TMPDIR: temp, TEMP: temp, TMP: temp }
  const args = [join(REPOSITORY_ROOT, 'scripts/demo.js'), join(await productDir(), 'dist/cli.js')]
  const { code, stdout, stderr } = await run(NODE, args, { home, env })

  expect({ code, stderr }).toMatchObject({ code: 0 })
  expect(stdout).toMatch(/\+## 1\.3\.0[^]*Released greeter 1\.3\.0[^]*\ntag v1\.3\.0[^]*chore\(release\): v1\.3\.0/)
  expect(stdout).toMatch(/package\.json +\| 2/)
  expect(stdout).toContain('Nothing to release since 1.3.0')
  expect(readdirSync(temp)).toEqual([])
})
