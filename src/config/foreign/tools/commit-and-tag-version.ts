import { anyCommitReleases, COMMITS, listedTypes, listOnly, USUAL_SECTIONS } from '../commit-types.ts'
import { escapeCodes, type Dialect } from '../formats.ts'
import type { Key } from '../key.ts'
import { changelog, commands, message, noChangelog } from '../shared.ts'
import type { Translation } from '../translation.ts'
import { stampAll } from '../version-files.ts'

// Its "currentTag" is the bare version.
const HANDLEBARS: Dialect = { placeholder: /\{\{([^}]*)\}\}/g, codes: { currentTag: '%v' } }

const SCRIPTS = {
  ...{ prerelease: 'Run::Test', postbump: 'Run::BeforeBuild', prechangelog: 'Run::BeforeBuild' },
  ...{ postchangelog: 'Run::BeforeBuild', precommit: 'Run::BeforeRelease', posttag: 'Run::AfterRelease' },
}

/** These move with package.json. */
const NPM_FILES = /^(?:\.\/)?(?:package(?:-lock)?|npm-shrinkwrap)\.json$/

export default async function read(config: Key, to: Translation): Promise<void> {
  const { root } = to
  const get = (key: string) => config.get(key).or(config.get(key.replace(/[A-Z]/g, (it) => `-${it.toLowerCase()}`)))
  const prefix = get('tagPrefix').text()
  if (prefix !== undefined) root.set('tag_format', `${escapeCodes(prefix)}%v`, get('tagPrefix'))
  message(to, 'commit', get('releaseCommitMessageFormat'), HANDLEBARS)
  root.section('Git::Tag', { signed: get('sign').flag() })
  root.section('Git::Commit', { signoff: get('signoff').flag() })

  anyCommitReleases(root)
  root.section(COMMITS, { feature_below_1: 'patch', style: 'conventionalcommits' })
  if (!listedTypes(root, get('types'))) listOnly(root, USUAL_SECTIONS.slice(0, 2))
  if (config.get('skip', 'changelog').flag()) noChangelog(root, config.get('skip', 'changelog'))
  else changelog(root, get('infile').text(), get('infile'))

  const stamped = new Set<string>()
  for (const target of [...get('packageFiles').items(), ...get('bumpFiles').items()]) {
    const file = (target.isTable ? target.get('filename') : target).text()
    const isJson = (target.get('type').text() ?? file)?.endsWith('json')
    if (target.get('updater').exists) to.drop(target.get('updater'), `it is a program, so check ${file ?? 'its file'}`)
    else if (file && !NPM_FILES.test(file) && !stamped.has(file))
      await stampAll(to, root, file, target, { key: isJson ? 'version' : undefined })
    stamped.add(file ?? '')
  }
  for (const [name, header] of Object.entries(SCRIPTS)) commands(to, header, config.get('scripts', name))
}
