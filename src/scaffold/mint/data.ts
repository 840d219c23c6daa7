import { formatDate } from '../../common/date-format.ts'
import type { Moment } from '../../common/moment.ts'
import { fail } from '../../common/problem.ts'
import type { Stashes } from '../../api/stashes.ts'
import { perlLicense } from '../../ecosystems/perl/licenses.ts'
import { noticeOf } from '../../ecosystems/perl/notice.ts'
import { variablesOf } from '../../plugins/templates/data.ts'
import { releaseWorkflow } from '../workflow.ts'
import type { Profile } from './profile.ts'

const NAME = /^(?:@[a-z\d][\w.-]*\/)?[a-z\d](?:[\w.-]*\w)?(?:::\w+)*$/i

/** The name becomes a folder and stands in source code, so little is allowed in it. */
export function checkName(name: string, { root, name: profile }: Profile): void {
  if (!NAME.test(name)) {
    const help = 'Use letters, digits, - _ and ., as in widget, @acme/widget or Acme::Widget. -C chooses the folder.'
    fail('bad-option', `"${name}" is not a name for a project.`, help)
  }
  if (root.name_match !== undefined && !new RegExp(root.name_match).test(name)) {
    const help = root.name_example ? `Use one such as ${root.name_example}.` : `It must match ${root.name_match}.`
    fail('bad-option', `"${name}" is not a name for the blueprint ${profile}.`, help)
  }
}

interface Facts {
  name: string
  abstract?: string
  stashes: Stashes
  /** From git's config. */
  user: { name?: string; email?: string }
  moment: Moment
}

export type MintData = ReturnType<typeof mintData>

/** What a blueprint's templates can use. What is not known is empty, so that only a mistyped name is an error. */
export function mintData({ root }: Profile, { name: given, abstract, stashes, user, moment }: Facts) {
  const { '%User': own, '%Rights': rights } = stashes
  const name = given.replaceAll('::', '-')
  const shortName = name.replace(/^@.*\//, '')
  const [authorName, authorEmail] = [own?.name ?? user.name ?? '', own?.email ?? user.email ?? '']
  const license = rights?.license_class ?? root.default_license ?? ''
  const year = formatDate(moment, 'yyyy')
  const [holder, years] = [rights?.copyright_holder ?? authorName, rights?.copyright_year ?? year]
  return {
    name,
    short_name: shortName,
    snake_name: shortName.toLowerCase().replace(/[.-]+/g, '_'),
    module: shortName.replaceAll('-', '::'),
    module_path: shortName.replaceAll('-', '/'),
    abstract: (abstract ?? root.abstract ?? '').replace(/\s+/g, ' '),
    author: [authorName, authorEmail && `<${authorEmail}>`].filter(Boolean).join(' '),
    author_name: authorName,
    author_email: authorEmail,
    license,
    // [%Rights] may spell a licence as Dist::Zilla does: Apache_2_0.
    spdx_license: perlLicense(license)?.spdx ?? license,
    license_notice: license && holder ? noticeOf(license, holder, years) : '',
    copyright_holder: holder,
    copyright_year: years,
    date: formatDate(moment, 'yyyy-MM-dd'),
    year,
    release_workflow: releaseWorkflow().trimEnd(),
    ...variablesOf(root.variable),
  }
}
