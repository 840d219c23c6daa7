import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { error, fail, warning, type Problem } from '../../../../common/problem.ts'
import type { ReleaseContext } from '../../../../api/context.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import type { Schema, Values } from '../../../../api/settings.ts'
import type { PublishContext, PublishStep, StepContext } from '../../../../api/steps.ts'
import { checkTag, uploadCheck } from './check-upload.ts'
import { findLogin } from './pause-login.ts'
import { askPause, uploadForm, type Reply } from './pause.ts'

const PAUSE = 'https://pause.perl.org/pause/authenquery?ACTION=add_uri'
const MOST_RETRIES = 10
const LONGEST_DELAY = 300
const MEND_LOGIN = 'Correct PAUSE_USERNAME and PAUSE_PASSWORD, or else [%PAUSE] or ~/.pause.'

const SETTINGS = {
  username: { type: 'string', aliases: ['user'], description: 'Your PAUSE id, unless PAUSE_USERNAME gives it' },
  subdir: { type: 'string', description: 'The folder in your CPAN directory to upload to' },
  upload_uri: { type: 'string', description: 'Another server than PAUSE; CPAN_UPLOADER_UPLOAD_URI overrides it' },
  retries: {
    type: 'integer',
    default: 3,
    description: `How often to try again after a server's or a network's failure, at most ${MOST_RETRIES}`,
  },
  retry_delay: { type: 'integer', default: 5, description: `Seconds between tries, at most ${LONGEST_DELAY}` },
  pause_cfg_file: { type: 'string', default: '.pause', description: 'The file with user and password lines' },
  pause_cfg_dir: { type: 'string', description: 'Its folder, else the home folder' },
} as const satisfies Schema

type Settings = Values<typeof SETTINGS>

export default definePlugin({
  name: 'UploadToCPAN',
  summary: 'Uploads the archive to CPAN through PAUSE, after the push. The publish option cpan implies it.',
  settings: SETTINGS,
  usesBuild: true,
  gather: () => ({}),
  publish(context, settings) {
    const uriOf = ({ upload_uri }: Record<string, unknown>) =>
      context.env.CPAN_UPLOADER_UPLOAD_URI || (typeof upload_uri === 'string' ? upload_uri : PAUSE)
    const uri = uriOf(settings)
    // Of the sections for one server, the last one that has any settings speaks for all.
    const rivals = context.sectionsOf('UploadToCPAN').filter((section) => uriOf(section.settings) === uri)
    const isSet = (section: (typeof rivals)[number]) => Object.keys(SETTINGS).some((key) => section.placesOf(key)[0])
    if ((rivals.findLast(isSet) ?? rivals[0])?.settings !== settings || !context.build) return {}
    if (!URL.canParse(uri) || !/^https?:/i.test(uri)) {
      const help = 'Give upload_uri or CPAN_UPLOADER_UPLOAD_URI a whole URL that starts with https://.'
      fail('config-bad-value', 'The address to upload to is not a web address.', help)
    }
    return { step: uploadStep(context, settings, new URL(uri), context.build.archive) }
  },
})

function uploadStep(context: ReleaseContext, settings: Settings, url: URL, archive: string): PublishStep {
  const server = url.href === PAUSE ? 'PAUSE' : url.host
  const prepare = uploadCheck(context)

  async function verify(step: StepContext): Promise<Problem[]> {
    const login = findLogin(context, settings)
    const reply = await askPause(url, login, step.signal)
    if (isDenial(reply))
      return [error('pause-access', `${server} does not accept the password for ${login.username}.`, MEND_LOGIN)]
    // Another server may take uploads without having a form to show.
    return isTemporary(reply) ? [warning('unchecked', `Could not check the login at ${server}: ${reply.reason}.`)] : []
  }

  async function run(step: PublishContext): Promise<undefined> {
    if (step.resumed) await prepare.run(step)
    await checkTag(context, step)
    const login = findLogin(context, settings)
    const file = join(context.directory, archive)
    const send = async () => askPause(url, login, step.signal, await uploadForm(login, file, settings.subdir))
    const delay = Math.min(settings.retry_delay, LONGEST_DELAY)
    let reply = await send()
    if (reply.status === 409 && !step.resumed) {
      const help = 'A file there cannot be replaced. If it is from an earlier release, raise the version.'
      step.report(warning('already-published', `${server} had ${archive} already, and keeps that one.`, help))
    }
    for (let left = Math.min(settings.retries, MOST_RETRIES); left > 0 && isTemporary(reply); left--) {
      step.progress(`The upload failed, as ${reply.reason}. Trying again in ${delay} s`)
      await sleep(delay * 1000, undefined, { signal: step.signal })
      reply = await send()
    }
    const { status = 0, isErrorPage, reason } = reply
    if (status === 409 || (status >= 200 && status < 300 && !isErrorPage)) return undefined
    const help = isTemporary(reply) ? 'Try again later.' : 'Check the address and subdir.'
    fail('pause-failed', `${server} did not take ${archive}: ${reason}.`, isDenial(reply) ? MEND_LOGIN : help)
  }

  const access = { subject: 'the PAUSE login', verify }
  return { title: `Upload ${archive} to ${server}`, isRepeatable: true, access, prepare, run }
}

function isDenial({ status }: Reply): boolean {
  return status === 401 || status === 403
}

function isTemporary({ status }: Reply): boolean {
  return status === undefined || status >= 500 || status === 408 || status === 429
}
