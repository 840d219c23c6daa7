import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { error, type Problem } from '../../../common/problem.ts'
import { inScratchFolder } from '../../../common/scratch.ts'
import type { CommandOutput } from '../../../api/steps.ts'
import { shown } from '../../../plugins/publish/registry/ask.ts'
import type { Destination } from './destination.ts'
import type { DistFile } from './dist-file.ts'
import type { Login } from './login.ts'
import { complaintIn, type Tool } from './tools.ts'

/** twine wraps its messages at the terminal's width. */
const UNWRAPPED = { COLUMNS: '1000', NO_COLOR: '1' }

/** The tool is given the address and the login that were checked, whatever else its config names. */
export function upload(
  uploader: Tool,
  { uploadUrl, certificates }: Destination,
  { user, password }: Login,
  file: DistFile,
): Promise<CommandOutput> {
  const url = shown(uploadUrl)
  return onDisk([file], (paths) => {
    if (uploader.name === 'uv') {
      const env = {
        ...{ UV_PUBLISH_USERNAME: user, UV_PUBLISH_PASSWORD: password, UV_PUBLISH_INDEX: undefined },
        ...(certificates.ca && { SSL_CERT_FILE: certificates.ca }),
        ...(certificates.client && { SSL_CLIENT_CERT: certificates.client }),
      }
      return uploader.run(['publish', '--publish-url', url, '--trusted-publishing', 'never', ...paths], {
        env,
        quiet: true,
      })
    }
    const args = ['upload', '--non-interactive', '--disable-progress-bar', '--repository-url', url]
    if (certificates.ca) args.push('--cert', certificates.ca)
    if (certificates.client) args.push('--client-cert', certificates.client)
    return uploader.run([...args, ...paths], {
      env: { ...UNWRAPPED, TWINE_USERNAME: user, TWINE_PASSWORD: password },
      quiet: true,
    })
  })
}

/** Finds metadata that is too new for this twine and, with `mustRender`, a description that PyPI cannot show. */
export async function checkWithTwine(twine: Tool, files: readonly DistFile[], mustRender: boolean): Promise<Problem[]> {
  const output = await onDisk(files, (paths) => twine.run(['check', ...paths], { env: UNWRAPPED, quiet: true }))
  const complaint = complaintIn(output).replace(/ Checking .*/, '')
  if (output.code === 0 || (!mustRender && complaint.includes('long_description'))) return []
  return [error('pypi-package', `twine check fails. ${complaint}`, 'Mend what it reports, or update twine.')]
}

function onDisk<T>(files: readonly DistFile[], work: (paths: string[]) => Promise<T>): Promise<T> {
  return inScratchFolder((scratch) => {
    for (const file of files) writeFileSync(join(scratch, file.name), file.read())
    return work(files.map(({ name }) => join(scratch, name)))
  })
}
