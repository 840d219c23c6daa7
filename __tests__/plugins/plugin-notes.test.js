import { runAction } from '../support/runner.js'
import { DATE, nextcut, widget } from '../support/widget.js'

const FORMATS = {
  'CHANGELOG.md': (notes) =>
    `# Changelog\n\n<<$NEXT>>\n\n${notes && `${notes}\n\n`}## 1.2.3 - 2026-01-05\n\n- Older.\n`,
  Changes: (notes) => `{{$NEXT}}\n${notes && `${notes}\n`}\n1.2.3 2026-01-05\n    - Older.\n`,
  'NEWS.rst': (notes) => `<<$NEXT>>\n\n${notes && `${notes}\n\n`}1.2.3 (2026-01-05)\n------------------\n\n- Older.\n`,
}

function withPlugin(phases, { path = 'CHANGELOG.md', written = '', config = '', text, ...options } = {}) {
  const files = {
    'nextcut.ini': `changelog = ${path}\n${config}\n[=./plugin.mjs]\n`,
    'plugin.mjs': `export default { name: 'Notes', ${phases} }`,
    [path]: text ?? FORMATS[path](written),
  }
  return widget({ files, ...options })
}

/** The lines between the new release's heading and the old one's. */
async function entryOf(phases, options = {}) {
  const project = await withPlugin(phases, options)
  expect((await nextcut(project, 'release', ['--date', DATE])).status).toBe('released')
  return /1\.3\.0.*\n(?:-+\n)?\n?([^]*?)\n\n.*1\.2\.3/.exec(project.read(options.path ?? 'CHANGELOG.md'))[1]
}

const PENDING = "pending: () => ({ notes: '* Use `lid`.', hints: [{ bump: 'minor', reason: 'a lid' }] })"
const MARKER = '[NextRelease]\nnotes = marker'
const reworded = (expression) => `notes: ({ notes }) => ({ notes: ${expression} })`
const LINKED = reworded("notes.replace('#7', '[#7](https://example.com/7)') + '\\n\\nThanks, all.'")

test.each([
  ['alone', {}, '- Use `lid`.'],
  ['after the hand-written ones', { written: '- Oil.' }, '- Oil.\n- Use `lid`.'],
  [
    'before the commits, under both',
    { config: '[NextRelease]\nnotes = both' },
    expect.stringMatching(/^- Use `lid`\.\n[^]*add gears/),
  ],
  ['in plain text', { path: 'Changes', written: '    - Oil.' }, '    - Oil.\n    - Use `lid`.'],
  ['under notes = marker', { path: 'Changes', written: '    - Oil.', config: MARKER }, '    - Oil.\n    - Use `lid`.'],
  ['and satisfy CheckChangesHasContent', { config: '[CheckChangesHasContent]' }, '- Use `lid`.'],
  ['in reStructuredText', { path: 'NEWS.rst' }, '- Use ``lid``.'],
  [
    'into an entry written in advance',
    { text: '# Log\n\n## 1.3.0\n\n- Oil.\n\n## 1.2.3\n\n- Older.\n' },
    '- Oil.\n- Use `lid`.',
  ],
])('pending notes are written %s', async (_, options, entry) => {
  expect(await entryOf(PENDING, options)).toEqual(entry)
})

test.each([
  ["replace the commits'", reworded("'* A summary.'"), {}, '* A summary.'],
  [
    'lose no hand-written item',
    reworded("'- Add a lid lock.'"),
    { written: '- Add a lid\n- Add a lid lock' },
    '- Add a lid lock.\n- Add a lid',
  ],
  ['lose no pending item', `${PENDING}, ${reworded("'- A summary.'")}`, {}, '- A summary.\n- Use `lid`.'],
  [
    'double no item that got a link',
    LINKED,
    { written: '- Mend #7 at last.' },
    '- Mend [#7](https://example.com/7) at last.\n\nThanks, all.',
  ],
  ['fit under the heading', reworded("'# 1.3.0\\n\\n## News\\n\\n- A lid.'"), {}, '### News\n\n- A lid.'],
  [
    'take the style of plain text',
    LINKED,
    { path: 'Changes', written: '    - Mend #7\n      at last.', config: MARKER },
    '    - Mend #7\n      at last.\n\n    Thanks, all.',
  ],
  [
    'pass reStructuredText on as it is',
    LINKED,
    { path: 'NEWS.rst', written: 'Fixed\n~~~~~\n\n- *Really* use ``lid``.\n- Mend #7.' },
    'Fixed\n~~~~~\n\n- *Really* use ``lid``.\n- Mend `#7 <https://example.com/7>`__.\n\nThanks, all.',
  ],
])("a plugin's final notes %s", async (_, phases, options, entry) => {
  expect(await entryOf(phases, options)).toBe(entry)
})

test("a final release's entry does not repeat what a plugin wrote for its prerelease", async () => {
  const project = await withPlugin(reworded("notes.replace(/#7(?!])/, '[#7](https://example.com/7)')"), {
    written: '- Mend #7.',
  })
  await nextcut(project, 'release', ['--channel', 'rc'])
  await project.commit('Note', { 'CHANGELOG.md': project.read('CHANGELOG.md').replace('>>\n', '>>\n\n- See #7.\n') })
  const { release } = await nextcut(project, 'release')
  expect(release.notes).toBe('- Mend [#7](https://example.com/7).\n- See [#7](https://example.com/7).')
  expect(project.read('CHANGELOG.md').match(/Mend|See \[?/g)).toEqual(['See [', 'Mend'])
})

test("a plugin's notes take the file's line ends", async () => {
  const project = await withPlugin(LINKED, { text: FORMATS['CHANGELOG.md']('- Mend #7.').replaceAll('\n', '\r\n') })
  await nextcut(project, 'release')
  expect(project.read('CHANGELOG.md')).toContain('/7).\r\n\r\nThanks, all.\r\n\r\n## 1.2.3')
})

test('in mode pr, pending notes reach the release where notes = marker finds no marker', async () => {
  const { github } = await withPlugin(PENDING, { text: '# Log\n', config: `mode = pr\n${MARKER}`, onGitHub: true })
  await runAction(github)
  await github.mergePullRequest(github.pulls[0], 'squash')
  await runAction(github)
  expect(github.releases).toMatchObject([{ body: '* Use `lid`.' }])
})

test('in mode pr the plugin has its word once', async () => {
  const { github } = await withPlugin(LINKED, { written: '- Mend #7.', config: 'mode = pr', onGitHub: true })
  await runAction(github)
  await github.mergePullRequest(github.pulls[0], 'squash')
  await runAction(github)
  expect(github.releases).toMatchObject([{ body: '- Mend [#7](https://example.com/7).\n\nThanks, all.' }])
})
