// The other tools' change files, and nextcut note. The oracle tests compare the entries with the real tools'.
import { createProject } from '../support/project.js'
import { DATE, expectRefusal, nextcut, problemWith, widget } from '../support/widget.js'
import { tagsOf, workspace } from '../support/workspace.js'

const TOWNCRIER = { 'towncrier.toml': '[tool.towncrier]\ndirectory = "news/"\nfilename = "NEWS.md"\n' }
const CHANGIE = {
  '.changie.yaml':
    "changelogPath: NEWS.md\nversionFormat: '## {{.Version}}'\nchangeFormat: '* {{.Body}}'\nkinds:\n- label: Added\n  auto: minor\n",
}
const KNOPE = { 'knope.toml': '[package]\nchangelog = "NEWS.md"\n' }

async function note(project, ...args) {
  const { code, stderr, json } = await project.nextcut(['note', '--json', ...args])
  expect([code, stderr, json.problems]).toEqual([0, '', []])
  return json.files.map(({ path }) => path)
}

test.each([
  ['towncrier', TOWNCRIER, '--type=feature', `# 1.1.0 (${DATE})\n\n### Features\n\n- Add: a "lid". (#12)\n`],
  [
    'scriv',
    { 'setup.cfg': '[scriv]\r\nformat = md\r\noutput_file = NEWS.md\r\n' },
    '--type=added',
    `\n<a id='changelog-1.1.0'></a>\n# 1.1.0 — ${DATE}\n\n## Added\n\n- Add: a "lid". (#12)\n`,
  ],
  ['changie', CHANGIE, '--bump=minor', '## v1.1.0\n* Add: a "lid". (#12)'],
  [
    'knope',
    KNOPE,
    '--bump=minor',
    `## 1.1.0 (${DATE})\n\n### Features\n\n- Add: a "lid". (#12)\n\n### Fixes\n\n- oil it\n`,
  ],
])('a note for %s is released, also with a BOM and CRLF', async (tool, files, flag, entry) => {
  const project = await createProject({ files, tag: 'v1.0.0' })
  await project.commit('fix: oil it')
  const [path] = await note(project, 'Add: a "lid".', '--issue', '#12', flag)
  await project.commit('chore: note it', { [path]: `\uFEFF${project.read(path).replaceAll('\n', '\r\n')}` })
  await project.push()
  expect(await nextcut(project, 'release', ['--date', DATE])).toMatchObject({ status: 'released' })
  expect(project.read('NEWS.md')).toBe(entry)
  expect(await project.git('ls-files', path)).toBe('')
  await project.commit('fix: again')
  expect((await nextcut(project, 'plan')).status).toBe(tool === 'knope' ? 'planned' : 'nothing')
})

test.each([
  [{ ...CHANGIE, '.changes/unreleased/a.yaml': 'body: A lid.\nkind: Aded\n' }, '.changes/unreleased/a.yaml', 2],
  [{ ...CHANGIE, '.changes/unreleased/a.yaml': 'kind: Added\nbdoy: A lid.\n' }, '.changes/unreleased/a.yaml', 1],
  [
    { 'setup.cfg': '[scriv]\n', 'changelog.d/a.md': '- Oil.\n\n<!--\n### Removed\n- The lid.\n' },
    'changelog.d/a.md',
    3,
  ],
  [{ ...KNOPE, '.changeset/a.md': '---\ndefault: patch\nother\n---\n' }, '.changeset/a.md', 3],
  [
    { 'towncrier.toml': `${TOWNCRIER['towncrier.toml']}ignore = []\n`, 'news/1.featrue': 'A lid.' },
    'news/1.featrue',
    1,
  ],
])('a malformed file refuses the release: %#', async (files, file, line) => {
  const result = await expectRefusal(await widget({ files }), 'bad-change-file')
  expect(problemWith(result, 'bad-change-file')).toMatchObject({ file, line })
})

test.each([
  ['Major', 'v2.0.0', undefined],
  ['majr', 'v1.2.4', expect.objectContaining({ level: 'warning', line: 2, help: expect.stringContaining('major') })],
])("knope's type %s gives %s", async (type, tag, problem) => {
  const files = { ...KNOPE, '.changeset/a.md': `---\ndefault: ${type}\n---\n\n# Drop the lid\n` }
  const plan = await nextcut(await widget({ files, commits: ['chore: note it'] }), 'plan')
  expect([tagsOf(plan), problemWith(plan, 'bad-change-file')]).toEqual([[tag], problem])
})

test("changie's kind may be in another case", async () => {
  const files = { ...CHANGIE, '.changes/unreleased/a.yaml': 'kind: added\nbody: A lid.\n' }
  expect(tagsOf(await nextcut(await widget({ files, commits: [] }), 'plan'))).toEqual(['v1.3.0'])
})

test.each([
  [CHANGIE, '.changes/unreleased/a.yml'],
  [{ 'setup.cfg': '[scriv]\n' }, 'changelog.d/a.txt'],
])('a file with an ending that the tool does not read gets a warning: %#', async (config, file) => {
  const plan = await nextcut(await widget({ files: { ...config, [file]: 'A lid.\n' } }), 'plan')
  expect(problemWith(plan, 'bad-change-file')).toMatchObject({ level: 'warning', file })
})

const PAST = '# 1.0.0\n\n## Features\n\n- Old.\n\n# 0.9.0\n'

test.each([
  [
    "scriv's later options",
    {
      'setup.cfg':
        '[scriv]\nchangelog = NEWS.md\ncompact_fragments = true\nmd_html_anchors = false\nmd_setext_chars = =-\nentry_title_template = {% if version -%} v{{ version }} {%- endif %}\n',
      'changelog.d/a.md': '# Added\n\n- A lid.\n',
      'changelog.d/b.md': '# Added\n\n- A crank.\n',
    },
    '\nv1.1.0\n======\n\nAdded\n-----\n\n- A lid.\n- A crank.\n',
  ],
  [
    "the headings and the spacing of towncrier's past entries",
    { ...TOWNCRIER, 'NEWS.md': PAST, 'news/1.feature': 'A lid.' },
    `# 1.1.0 (${DATE})\n\n## Features\n\n- A lid. (#1)\n\n${PAST}`,
  ],
  [
    "towncrier's default title where a template would write it",
    {
      'towncrier.toml': `${TOWNCRIER['towncrier.toml']}title_format = false\ntemplate = "a.j2"\n`,
      'news/1.feature': 'A lid.',
    },
    `# 1.1.0 (${DATE})\n\n### Features\n\n- A lid. (#1)\n`,
  ],
  [
    "the level of knope's past entries, and a breaking footer",
    { ...KNOPE, 'NEWS.md': PAST },
    `# 2.0.0 (${DATE})\n\n## Breaking Changes\n\n- No crank.\n\n## Features\n\n- a motor\n\n${PAST}`,
  ],
])('the entry follows %s', async (_, files, text) => {
  const project = await createProject({ files, tag: 'v1.0.0' })
  await project.commit('feat: a motor\n\nBREAKING CHANGE: No crank.')
  await project.push()
  await nextcut(project, 'release', ['--date', DATE])
  expect(project.read('NEWS.md')).toBe(text)
})

test.each(['{{ env "HOME" }}', '{{ .Body.constructor }}', '{{ if .Body }}', '{{ end }}', '{{ "\\q" }}'])(
  "changie's format %s gives way to the default, with a notice",
  async (format) => {
    const files = {
      '.changie.yaml': `changeFormat: '${format}'\n`,
      '.changes/unreleased/a.yaml': 'body: A lid.\n',
    }
    const plan = await nextcut(await widget({ files, commits: ['Work'] }), 'plan')
    expect(plan.release.notes).toBe('* A lid.')
    expect(problemWith(plan, 'change-files-differ').message).toContain('changeFormat')
  },
)

test('what is left of knope refuses no release, however broken', async () => {
  const project = await widget()
  await nextcut(project, 'release')
  for (const files of [{ ...KNOPE, '.changeset/a.md': 'Oops.\n' }, { 'knope.toml': '[package\n' }]) {
    await project.commit('fix: oil it', files)
    expect(await nextcut(project, 'plan')).toMatchObject({ status: 'planned', release: { version: '1.3.1' } })
  }
})

test("files that one of the config's commands uses up are left to it", async () => {
  const files = {
    ...TOWNCRIER,
    'news/1.feature': 'A lid.',
    'nextcut.ini': '[Run::BeforeBuild]\nrun = towncrier build --yes\n',
  }
  const project = await widget({ files, commits: ['fix: oil it'] })
  const plan = await nextcut(project, 'plan')
  expect([tagsOf(plan), problemWith(plan, 'unread-change-files')]).toMatchObject([
    ['v1.2.4'],
    { level: 'notice', line: 2 },
  ])
  await project.commit('Only try it', { 'nextcut.ini': '[Run::Test]\nrun = towncrier build --draft\n' })
  expect(tagsOf(await nextcut(project, 'plan'))).toEqual(['v1.3.0'])
})

test('a config at the top of a monorepo is not passed over in silence', async () => {
  const { problems } = await nextcut(await workspace({ files: { ...TOWNCRIER, 'news/1.feature': 'A lid.' } }), 'plan')
  expect(problems.filter(({ code }) => code === 'unread-change-files')).toMatchObject([
    { level: 'warning', file: 'towncrier.toml' },
  ])
})

test('a template is not passed over in silence', async () => {
  const files = {
    'towncrier.toml': `${TOWNCRIER['towncrier.toml']}template = "news/ours.md"\n`,
    'news/ours.md': '',
    'news/1.doc': 'More.',
  }
  const plan = await nextcut(await widget({ files }), 'plan')
  expect([tagsOf(plan), problemWith(plan, 'bad-change-file')]).toEqual([['v1.2.4'], undefined])
  expect(problemWith(plan, 'change-files-differ').message).toContain('news/ours.md')
})

test('one changeset names several packages, and none is written over', async () => {
  const project = await workspace({ files: { '.changeset/config.json': '{}' } })
  const args = ['Add a lid.', '--bump', 'minor', '--package', 'core', '--package', 'app']
  expect([await note(project, ...args), await note(project, ...args)]).toEqual([
    ['.changeset/add-a-lid.md'],
    ['.changeset/add-a-lid-1.md'],
  ])
  expect(project.read('.changeset/add-a-lid.md')).toBe('---\n"core": minor\n"app": minor\n---\n\nAdd a lid.\n')
  expect(await project.nextcut(['note', 'More.'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--package'),
  })
})

test('a note with no step is not taken for one that releases nothing', async () => {
  const project = await widget({ files: { '.changeset/config.json': '{}' } })
  expect(await project.nextcut(['note', 'Add a lid.'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--type'),
  })
  const [path] = await note(project, 'Tidy.', '--type', 'none')
  expect(project.read(path)).toContain('"widget": none')
})

test('without change files, notes go under the marker', async () => {
  const project = await widget({ commits: [] })
  for (const args of [
    ['Add a lid.', '--bump', 'minor'],
    ['Oil it.'],
    ['Add a crank.', '--type', 'added'],
    ['Not this.', '--dry-run'],
  ])
    await note(project, ...args)
  expect(project.read('CHANGELOG.md')).toContain(
    '<<$NEXT>>\n\n- Oil it.\n\n### Added\n\n- Add a lid.\n- Add a crank.\n\n## 1.2.3',
  )
})

test("a plugin's own command of that name goes on working", async () => {
  const plugin = `export default { name: 'Ours', commands: { note: { description: 'Ours', run: (it, args) => it.print(args.join()) } } }`
  const project = await widget({ files: { 'nextcut.ini': '[=./ours.mjs]\n', 'ours.mjs': plugin } })
  expect(await project.nextcut(['note', '--own', 'flag'])).toMatchObject({ code: 0, stdout: '--own,flag\n' })
})
