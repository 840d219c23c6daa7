import { warning, type Problem } from '../../../../common/problem.ts'

type Fields = Record<string, string | undefined>

export interface Resources {
  homepage?: string
  license?: string[]
  bugtracker?: Fields
  repository?: Fields
}

/** CPAN's metadata marks every key that is not in its specification. */
export const customKey = (key: string) => (/^x_/i.test(key) ? key : `x_${key.replace(/^x-?/i, '')}`)

const URL_KEYS = ['homepage', 'license', 'bugtracker.web', 'repository.url', 'repository.web']
const TEXT_KEYS = ['bugtracker.mailto', 'repository.type']

/** A plugin's answer for links such as `homepage` and `repository.url`. What is not a URL would make the META invalid. */
export function withResources(links: Fields): { meta: { resources: Resources }; problems: Problem[] } {
  const resources: Record<string, unknown> & Resources = {}
  const problems: Problem[] = []
  for (const [key, value] of Object.entries(links)) {
    if (!value) continue
    const [, group, field = ''] = /^(bugtracker|repository)\.(.+)/.exec(key) ?? []
    const fields = group ? (resources[group as 'bugtracker' | 'repository'] ??= {}) : undefined
    const isKnown = URL_KEYS.includes(key) || TEXT_KEYS.includes(key)
    if (URL_KEYS.includes(key) && !/^[-+.a-z\d]+:\/\/[^/?#]/i.test(value)) {
      const help = 'Give a whole URL, such as https://example.com/project.'
      problems.push(warning('config-bad-value', `The META files leave out ${key}, as "${value}" is not a URL.`, help))
    } else if (fields) fields[isKnown ? field : customKey(field)] = value
    else resources[isKnown ? key : customKey(key)] = key === 'license' ? [value] : value
  }
  const { repository } = resources
  const [evident] = /^(git|svn)/.exec(links['repository.url'] ?? '') ?? []
  if (repository && evident) repository.type ??= evident
  return { meta: { resources }, problems }
}

/** Version 1.4 has one URL for each, and tells custom keys by a capital letter. */
export function oldResources({ homepage, license, bugtracker, repository, ...custom }: Resources): object {
  const capitalised = (key: string) => (/[A-Z]/.test(key) ? key : key.charAt(0).toUpperCase() + key.slice(1))
  return {
    ...Object.fromEntries(Object.entries(custom).map(([key, value]) => [capitalised(key.replace(/^x_/, '')), value])),
    homepage,
    license: license?.[0],
    bugtracker: bugtracker?.web,
    repository: repository?.url ?? repository?.web,
  }
}
