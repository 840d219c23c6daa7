import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { error, fail, warning, type Problem } from '../../../../common/problem.ts'
import type { ReleaseContext } from '../../../../api/context.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import type { Schema, Values } from '../../../../api/settings.ts'
import type { StepContext } from '../../../../api/steps.ts'
import { findLogin } from './pause-login.ts'
import { Pause, type Reply } from './pause.ts'

const PAUSE = 'https://pause.perl.org/pause/authenquery?ACTION=add_uri'
const MOST_RETRIES = 10
const LONGEST_DELAY = 300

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
    const upload = new Upload(context, settings, new URL(uri), context.build.archive)
    return {
      step: {
        title: `Upload ${context.build.archive} to ${upload.server}`,
        isRepeatable: true,
        access: { subject: 'the PAUSE login', verify: (step) => upload.verify(step) },
        run: (step) => upload.run(step),
      },
    }
  },
})

class Upload {
  readonly server: string
  private readonly context: ReleaseContext
  private readonly settings: Settings
  private readonly url: URL
  private readonly archive: string

  constructor(context: ReleaseContext, settings: Settings, url: URL, archive: string) {
    this.context = context
    this.settings = settings
    this.url = url
    this.archive = archive
    this.server = url.href === PAUSE ? 'PAUSE' : url.host
  }

  async verify(step: StepContext): Promise<Problem[]> {
    const reply = await this.pause(step).logIn()
    if (isDenial(reply)) return [this.denied()]
    // Another server may take uploads without having a form to show.
    return mayPass(reply) ? [warning('unchecked', `Could not check the login at ${this.server}: ${reply.reason}.`)] : []
  }

  async run(step: StepContext): Promise<undefined> {
    const { server, archive, settings } = this
    const send = () => this.pause(step).upload(join(this.context.directory, archive), settings.subdir)
    const delay = Math.min(settings.retry_delay, LONGEST_DELAY)
    let reply = await send()
    if (reply.status === 409 && !step.resumed) {
      const help = 'A file there cannot be replaced. If it is from an earlier release, raise the version.'
      step.report(warning('already-published', `${server} had ${archive} already, and keeps that one.`, help))
    }
    for (let left = Math.min(settings.retries, MOST_RETRIES); left > 0 && mayPass(reply); left--) {
      step.progress(`The upload failed, as ${reply.reason}. Trying again in ${delay} s`)
      await sleep(delay * 1000, undefined, { signal: step.signal })
      reply = await send()
    }
    const { status = 0, isErrorPage, reason } = reply
    if (status === 409 || (status >= 200 && status < 300 && !isErrorPage)) return undefined
    const help = isDenial(reply)
      ? this.denied().help
      : mayPass(reply)
        ? 'Try again later.'
        : 'Check the address and subdir.'
    fail('pause-failed', `${server} did not take ${archive}: ${reason}.`, help ?? '')
  }

  private pause({ signal }: StepContext): Pause {
    return new Pause(this.url, findLogin(this.context, this.settings), signal)
  }

  private denied(): Problem {
    const { username } = findLogin(this.context, this.settings)
    const help = 'Correct PAUSE_USERNAME and PAUSE_PASSWORD, or else [%PAUSE] or ~/.pause.'
    return error('pause-access', `${this.server} does not accept the password for ${username}.`, help)
  }
}

function isDenial({ status }: Reply): boolean {
  return status === 401 || status === 403
}

function mayPass({ status }: Reply): boolean {
  return status === undefined || status >= 500 || status === 408 || status === 429
}
