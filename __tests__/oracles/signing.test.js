import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { AUTHOR, tempDir } from '../support/sandbox.js'
import { nextcut, widget } from '../support/widget.js'

async function expectSignedRelease(config, env) {
  const project = await widget({ onGitHub: true, files: { 'nextcut.ini': '[Git::Tag]\nsigned = true\n' } })
  for (const entry of Object.entries({ ...config, 'commit.gpgsign': 'true' })) await project.git('config', ...entry)
  const mend = project.github.intercept(
    ({ method, kind, route }) => kind === 'rest' && method === 'POST' && route.endsWith('/releases') && { status: 400 },
  )
  const first = await nextcut(project, 'release', [], { env })
  expect(first.status).toBe('unfinished')
  mend()

  expect(await project.git('log', '-1', '--format=%G?', { env })).toBe('G')
  await expect(project.git('verify-tag', 'v1.3.0', { env })).resolves.toBeDefined()
  await expect(project.git('verify-tag', 'v1.2.3', { env })).rejects.toThrow()
  // The record is still read from under the signature.
  expect((await nextcut(project, 'release', [], { env })).status).toBe('resumed')
  expect(project.github.releases[0].body).toBe(first.release.notes)
}

test('the commit and the tag are signed with an SSH key', async () => {
  const key = join(tempDir(), 'key')
  execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', key])
  writeFileSync(`${key}.allowed`, `${AUTHOR.email} ${readFileSync(`${key}.pub`, 'utf8')}`)
  await expectSignedRelease(
    { 'gpg.format': 'ssh', 'user.signingkey': key, 'gpg.ssh.allowedSignersFile': `${key}.allowed` },
    {},
  )
})

test('the commit and the tag are signed with a GPG key', async () => {
  const env = { GNUPGHOME: tempDir('gpg') }
  const gpg = (program, ...args) => execFileSync(program, args, { env: { ...process.env, ...env }, stdio: 'ignore' })
  gpg('gpg', '--batch', '--passphrase', '', '--quick-generate-key', `${AUTHOR.name} <${AUTHOR.email}>`, 'ed25519')
  try {
    await expectSignedRelease({ 'user.signingkey': AUTHOR.email }, env)
  } finally {
    gpg('gpgconf', '--kill', 'gpg-agent')
  }
})
