import { createHash } from 'node:crypto'
import { fail } from '../../common/problem.ts'
import type { FinishContext } from '../../api/build.ts'
import { definePlugin } from '../../api/plugin.ts'

const PATH = 'SIGNATURE'
const PREAMBLE = `The SHA-256 digests of this distribution's files follow, signed with OpenPGP.
Check the signature with "gpg --verify SIGNATURE", or all of it with "cpansign -v".

`

export default definePlugin({
  name: 'Signature',
  summary: "Adds SIGNATURE: the files' checksums, signed with gpg.",
  settings: { key: { type: 'string', description: "The key to sign with, else gpg's default" } },
  gather: (_, { key }) => ({ add: [{ path: PATH, make: (context) => sign(context, key) }] }),
})

async function sign(context: FinishContext, key: string | undefined): Promise<string> {
  let input = ''
  for (const path of context.dist.list().filter((each) => each !== PATH)) {
    const hash = createHash('sha256')
    for await (const chunk of context.bytesOf(path)) hash.update(chunk)
    input += `SHA256 ${hash.digest('hex')} ${path}\n`
  }
  // Signed as of the release's moment, so that a resumed release gives the same bytes.
  const when = `--faked-system-time=${Math.floor(context.moment.instant.getTime() / 1000)}!`
  const args = ['--clearsign', '--digest-algo=SHA256', when, ...(key ? [`--local-user=${key}`] : [])]
  const { code, stdout, stderr } = await context.exec('gpg', args, { input, quiet: true })
  if (code === 127) fail('missing-tool', '[Signature] needs gpg, which was not found.', 'Install GnuPG.')
  if (code === 0) return PREAMBLE + stdout
  const complaint = stderr.trim().split('\n').at(-1) ?? ''
  const help = 'Import a secret key that is older than the release date.'
  fail('signing-failed', `gpg could not sign the checksums: ${complaint}`, help)
}
