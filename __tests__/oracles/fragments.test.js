// towncrier, scriv and changie work on the same generated projects as nextcut, and must leave the same files.
import { createProject } from '../support/project.js'
import { run } from '../support/sandbox.js'
import { nextcut } from '../support/widget.js'
import { installed, onCopy, seeded, textsIn } from './change-file-tools.js'

const SEEDS = Array.from({ length: Number(process.env.NEXTCUT_SEEDS ?? 2) }, (_, at) => at + 1)
const NOTES = [
  'Add a lid.',
  'Oil the crank.',
  'Paint it.\nAll of it.',
  'Two parts.\n\nThe second.',
  `Café: ${'very '.repeat(18)}long.`,
]
const some = ({ below }, make) => Object.fromEntries(Array.from({ length: 2 + below(6) }, (_, at) => make(at)))
const today = () => new Date().toISOString().slice(0, 10)

/** Two releases, so that the second finds the first's entry. scriv and changie can only write today's date. */
async function expectSameReleases(files, fragmentsFor, commandsFor) {
  const project = await createProject({ files, tag: 'v0.4.0' })
  for (let round = 0; round < 2; round++) {
    await project.commit('Work', fragmentsFor())
    await project.push()
    const before = await onCopy(project, [])
    const date = today()
    const { release, status, problems } = await nextcut(project, 'release', ['--date', date])
    expect([status, problems.filter(({ level }) => level !== 'notice')]).toEqual(['released', []])
    const expected = await onCopy({ dir: before }, commandsFor(release.version, date))
    if (date === today()) expect(textsIn(project.dir, /./)).toEqual(textsIn(expected, /./))
  }
}

// Debian 12's towncrier has no Markdown form.
const writesMarkdown = Number(/(\d+)\.\d/.exec((await run('towncrier', ['--version'])).stdout)?.[1]) === 24

test.each(SEEDS)('towncrier, seed %i', (seed) => {
  const random = seeded(seed)
  const { pick, chance } = random
  const [hasOwnTypes, hasSections, isMarkdown] = [chance(50), chance(40), writesMarkdown && chance(60)]
  const filename = isMarkdown ? 'NEWS.md' : 'NEWS.rst'
  const config = [
    `[tool.towncrier]\ndirectory = "news"\nfilename = "${filename}"`,
    pick(['', 'name = "Widget"']),
    pick(['', 'title_format = "Version {version}, {project_date}"']),
    pick([
      '',
      'issue_format = "`#{issue} <https://example.com/{issue}>`_"',
      'issue_format = "[{issue}]: https://example.com/{issue}"',
    ]),
    pick(['', 'underlines = ["-", "~", "^"]']),
    pick(['', 'wrap = true']),
    ...(hasOwnTypes ? ['fix', 'breaking'] : []).map(
      (type) => `[[tool.towncrier.type]]\ndirectory = "${type}"\nname = "Of ${type}"\nshowcontent = true`,
    ),
    ...(hasSections ? ['', 'web'] : []).map(
      (path) => `[[tool.towncrier.section]]\nname = "${path.toUpperCase()}"\npath = "${path}"`,
    ),
  ].join('\n')
  const start = isMarkdown ? '<!-- towncrier release notes start -->' : '.. towncrier release notes start'
  const files = {
    'pyproject.toml': `${config}\n`,
    'news/.gitkeep': '',
    'news/web/.gitkeep': '',
    [filename]: `News.\n\n${start}\n`,
  }
  const fragment = (at) => {
    const type = pick(hasOwnTypes ? ['fix', 'breaking'] : ['feature', 'bugfix', 'bugfix', 'doc', 'removal', 'misc'])
    const issue = type !== 'misc' && chance(25) ? `+own${at}` : `${pick(['', '1', '00'])}${at + 1}`
    return [
      `news/${hasSections && chance(50) ? 'web/' : ''}${issue}.${type}${pick(['', '.rst', '.1.md'])}`,
      `${pick(NOTES)}\n`,
    ]
  }
  return expectSameReleases(
    files,
    () => some(random, fragment),
    (version, date) => [['towncrier', 'build', '--yes', '--version', version, '--date', date]],
  )
})

test.each(SEEDS)('scriv, seed %i', (seed) => {
  const random = seeded(seed)
  const { pick } = random
  const format = seed % 2 ? 'md' : 'rst'
  const config = pick([
    {
      'pyproject.toml': `[tool.scriv]\nformat = "${format}"\nmd_header_level = "2"\ncategories = ["Fixed", "Added", "Security"]\n`,
    },
    {
      'setup.cfg': `[scriv]\nformat = ${format}\nrst_header_chars = -~\ncategories =\n    Security\n    Fixed\n    Added\n`,
    },
    { 'changelog.d/scriv.ini': `[scriv]\nformat = ${format}\nentry_title_template = Version {{ version }}\n` },
  ])
  const [heading, comment] =
    format === 'md'
      ? [(title) => `### ${title}`, (text) => `<!--\n${text}\n-->`]
      : [(title) => `${title}\n${'-'.repeat(title.length)}`, (text) => text.replace(/^/gm, '.. ')]
  const marker = format === 'md' ? '<!-- scriv-insert-here -->' : '.. scriv-insert-here'
  const changelog = `${heading('Unreleased')}\n\nSee the files in changelog.d.\n\n${marker}\n`
  // scriv leaves the order of unlisted categories to chance, so there is only one.
  const section = () =>
    `${heading(pick(['Added', 'Fixed', 'Security', 'Other']))}\n\n- ${pick(NOTES).replace(/\n(?=.)/g, '\n  ')}`
  const fragment = (at) => [
    `changelog.d/${at}.${format}`,
    `${[pick(['', 'No heading.']), comment(section()), section(), pick(['', section()])].join('\n\n')}\n`,
  ]
  const files = { ...config, 'changelog.d/README.md': 'Hello.\n', [`CHANGELOG.${format}`]: changelog }
  return expectSameReleases(
    files,
    () => some(random, fragment),
    (version) => [['scriv', 'collect', '--version', version]],
  )
})

const TEMPLATES = {
  changeFormat:
    '- {{ if not (eq .Custom.Issue "0" "2") }}#{{ .Custom.Issue }}{{ else if .Component }}?{{ else }}{{ .Kind | lower }}{{ end -}}  : {{ .Body | indent 2 | trim }}',
  headerFormat: '{{ len .Changes }} in {{ .Major }}.{{ .Minor }}, {{ kinds .Changes | count "Fixed" }} fixed',
  footerFormat: `{{- $all := list }}{{/* Each once. */}}
{{- range $at, $it := customs .Changes "Issue" | uniq }}{{ $all = append $all (printf "%d=%s" $at $it) }}{{ end }}
{{- with $all }}Since {{ $.PreviousVersion }}: {{ join ", " . }}{{ end }}`,
  versionHeaderPath: 'top.md',
  replacements: [{ path: '*.txt', find: '^(Get) .*$', replace: '${1} {{.VersionNoPrefix}}' }],
}

test.each(SEEDS)('changie, seed %i', (seed) => {
  const random = seeded(seed)
  const { pick, below } = random
  const changie = [process.execPath, installed('changie', 'changie/npm/changie.js')]
  const gaps = [
    'afterChangelogHeader',
    'beforeChangelogVersion',
    'afterChangelogVersion',
    'afterVersion',
    'beforeKind',
    'afterKind',
    'afterChange',
    'beforeComponent',
  ]
  const newlines = { ...Object.fromEntries(gaps.map((key) => [key, below(2)])), endOfVersion: 1 }
  const hasComponents = seed % 2 === 0
  const config = {
    ...{
      changesDir: '.changes',
      unreleasedDir: 'unreleased',
      headerPath: 'header.md',
      changelogPath: 'CHANGELOG.md',
      versionExt: 'md',
    },
    versionFormat: pick([
      '## {{.Version}} - {{.Time.Format "2006-01-02"}}',
      '## {{ .VersionNoPrefix }} ({{.Time.Format "January 2, 2006"}})',
    ]),
    kindFormat: '### {{.Kind}}',
    changeFormat: pick(['* {{.Body}}', '- {{.Body}} (#{{.Custom.Issue}})']),
    ...(seed % 2 === 1 && TEMPLATES),
    kinds: [
      { label: 'Added', auto: 'minor' },
      { label: 'Changed', auto: 'major' },
      { label: 'Fixed', auto: 'patch', changeFormat: '+ {{.Body}}' },
    ],
    ...(hasComponents && { components: ['web', 'cli'], componentFormat: '## {{.Component}}' }),
    newlines,
  }
  const gap = (key) => '\n'.repeat(newlines[key])
  const [header, first] = ['# Changelog\n', '## v0.4.0 - 2026-01-05\n* First.\n']
  const files = {
    '.changie.yaml': JSON.stringify(config, null, 2),
    '.changes/header.md': header,
    '.changes/unreleased/top.md': 'Meet {{.Version}}.',
    'get.txt': 'Hello.\nGet the newest\n',
    '.changes/v0.4.0.md': first,
    '.changes/unreleased/.gitkeep': '',
    'CHANGELOG.md':
      header + gap('afterChangelogHeader') + gap('beforeChangelogVersion') + first + gap('afterChangelogVersion'),
  }
  const fragment = (at) => [
    `.changes/unreleased/${at}.yaml`,
    `${hasComponents ? `component: ${pick(['web', 'cli'])}\n` : ''}kind: ${pick(['Added', 'Changed', 'Fixed', 'Fixed'])}\n` +
      `body: ${JSON.stringify(pick(NOTES))}\ntime: 2026-02-1${below(9)}T10:00:0${at}Z\ncustom:\n  Issue: "${at}"\n`,
  ]
  return expectSameReleases(
    files,
    () => some(random, fragment),
    () => [
      [...changie, 'batch', 'auto'],
      [...changie, 'merge'],
    ],
  )
})
