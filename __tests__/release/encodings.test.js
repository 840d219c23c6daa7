import { chmodSync, existsSync, lstatSync, rmSync, symlinkSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import iconv from 'iconv-lite'
import { DATE, expectRefusal, nextcut, problemWith, widget, widgetFiles } from '../support/widget.js'

// Windows has no executable bit, and lets few users make links.
const onUnix = process.platform === 'win32' ? test.skip : test

const log = (notes, old = 'Older work.') => `# Changelog\n\n<<$NEXT>>\n\n${notes}## 1.2.3 - 2026-01-05\n\n- ${old}\n`
const pending = (note, old) => log(note ? `- ${note}\n\n` : '', old)
const released = (note, old) => log(`## 1.2.4 - ${DATE}\n\n- ${note}\n\n`, old)
const crlf = (text) => text.replaceAll('\n', '\r\n')
const start = (files, more) => widget({ commits: ['fix: mend it'], files, ...more })
const release = (project) => nextcut(project, 'release', ['--yes', `--date=${DATE}`])

describe('notes', () => {
  test.each([
    ['utf-16be', '表示を修正 🎉', {}, null],
    ['utf-32', '表示を修正 🎉', {}, null],
    ['cp1252', '“Café” – 5 €', {}, 'assumed-encoding'],
    ['cp1251', 'Исправлена ошибка', { 'nextcut.ini': 'encoding = windows-1251\n' }, null],
    ['shift_jis', '表示を修正', { '.gitattributes': '*.md working-tree-encoding=SHIFT_JIS\n' }, null],
    ['cp1252', 'Þórður', { '.editorconfig': '[*.md]\ncharset = latin1\n' }, null],
  ])('in %s reach the tag and GitHub as text: %s %j', async (name, note, files, code) => {
    const project = await start({ ...files, 'CHANGELOG.md': iconv.encode(pending(note), name) }, { onGitHub: true })
    const result = await nextcut(project, 'release', ['--yes', `--date=${DATE}`], {
      env: { GITHUB_TOKEN: project.github.tokens.user },
    })
    expect(result).toMatchObject({ status: 'released', release: { notes: `- ${note}` } })
    expect(result.problems.filter((it) => it.code.endsWith('encoding'))).toMatchObject(
      code ? [{ code, file: 'CHANGELOG.md', line: 5 }] : [],
    )
    expect(project.read('CHANGELOG.md', null)).toEqual(iconv.encode(released(note), name))
    expect(await project.remoteGit('cat-file', 'tag', 'v1.2.4')).toContain(`- ${note}\n`)
    expect(project.github.releases[0].body).toContain(`- ${note}`)
  })

  test('in an unknown code page are refused, with the line and the fix', async () => {
    const project = await start({ 'CHANGELOG.md': iconv.encode(pending('Исправлена ошибка'), 'cp1251') })
    const problem = problemWith(await expectRefusal(project, 'unknown-encoding'), 'unknown-encoding')
    expect(problem).toMatchObject({ file: 'CHANGELOG.md', line: 5, help: expect.stringContaining('encoding = ') })
    expect(problem.message).toContain('\\xC8\\xF1')
  })

  test.each([
    ['cp1251', 'Ошибка'],
    ['cp1252', 'Café'],
  ])('in ASCII need no word on the %s around them', async (name, old) => {
    const project = await start({ 'CHANGELOG.md': iconv.encode(pending('Mend it.', old), name) })
    const { problems } = await release(project)
    expect(problems.filter(({ code }) => code.endsWith('encoding'))).toEqual([])
    expect(project.read('CHANGELOG.md', null)).toEqual(iconv.encode(released('Mend it.', old), name))
  })

  test('from commits are written in the code page, or refused', async () => {
    const files = { 'CHANGELOG.md': iconv.encode(pending('', 'Café'), 'cp1252') }
    const project = await start(files, { commits: ['fix: größer'] })
    expect(problemWith(await release(project), 'assumed-encoding').message).toContain('größer')
    expect(project.read('CHANGELOG.md', 'latin1')).toContain('größer')
    await project.commit('fix: hooray 🎉')
    await project.push()
    await expectRefusal(project, 'unwritable-character')
  })
})

test('a config may be in the encoding that it names, and only its values matter', async () => {
  const save = (text) => ({ 'nextcut.ini': iconv.encode(`; Выпуск\n${text}`, 'cp1251') })
  const project = await start(save(''))
  expect((await nextcut(project, 'plan')).status).toBe('planned')
  await project.commit('chore: word it', save('[Git::Commit]\ncommit_msg = Версия %v\n'))
  expect((await expectRefusal(project, 'unknown-encoding')).problems).toMatchObject([{ file: 'nextcut.ini', line: 3 }])
  await project.commit('chore: name it', save('encoding = cp1251\n[Git::Commit]\ncommit_msg = Версия %v\n'))
  await release(project)
  expect(await project.git('log', '-1', '--format=%s')).toBe('Версия 1.2.4')
})

describe('a commit message', () => {
  const commit = (project, input, ...config) => project.git(...config, 'commit', '--allow-empty', '-F-', { input })
  const notesOf = async (project) => (await nextcut(project, 'plan')).release.notes

  test('is read in the encoding that git noted, or repaired where git took it for Latin-1', async () => {
    const project = await start()
    await commit(project, iconv.encode('fix: ошибка', 'koi8-r'), '-c', 'i18n.commitEncoding=KOI8-R')
    await commit(project, iconv.encode('fix: “café”', 'cp1252'))
    expect(await notesOf(project)).toMatch(/“café”[^]*ошибка|ошибка[^]*“café”/)
  })

  test('that was imported as bare bytes needs its encoding named', async () => {
    const project = await start()
    const [headers] = (await project.git('cat-file', 'commit', 'HEAD')).split('\n\n')
    const input = iconv.encode(`${headers}\n\nfix: ошибка\n`, 'cp1251')
    await project.git('reset', await project.git('hash-object', '-w', '-t', 'commit', '--stdin', { input }))
    await project.git('push', '--force')
    await expectRefusal(project, 'unknown-encoding')
    await project.commit('chore: name it', { 'nextcut.ini': 'encoding = cp1251\n' })
    expect(await notesOf(project)).toContain('ошибка')
  })
})

describe('the commit is what the plan showed, and what git add gives', () => {
  const mixed = (text) => text.replace('Older work.\n', 'Older work.\r\n')
  const utf16 = (text) => iconv.encode(crlf(text), 'utf-16le')
  const same = (text) => text
  const rename = { 'filter.x.clean': 'sed s/Older/Stored/', 'filter.x.smudge': 'sed s/Stored/Older/' }

  test.each([
    ['autocrlf', { 'core.autocrlf': 'true' }, '', same, crlf],
    ['autocrlf over committed CRLF', { 'core.autocrlf': 'true' }, '', crlf, crlf],
    ['eol=crlf', {}, '* text eol=crlf', same, crlf],
    ['text=auto over mixed ends', {}, '* text=auto', mixed, mixed],
    ['-text', { 'core.autocrlf': 'true' }, '* -text', crlf, crlf],
    ['working-tree-encoding', {}, '*.md text eol=crlf working-tree-encoding=UTF-16LE', same, utf16],
    ['a filter', rename, '*.md filter=x', same, same],
  ])('%s', async (_, config, attributes, committed, checkedOut) => {
    const project = await start({ 'CHANGELOG.md': committed(pending('Zoë')) })
    for (const setting of Object.entries(config)) await project.git('config', ...setting)
    project.write({ '.git/info/attributes': attributes, 'CHANGELOG.md': null, 'package.json': null })
    await project.git('checkout', '--', '.')
    await project.commit('chore: renormalise')
    await project.push()
    const objects = await project.git('count-objects')
    const plan = await nextcut(project, 'plan', [`--date=${DATE}`])
    expect(await project.git('count-objects')).toBe(objects)

    const clone = await project.clone()
    await clone.git('apply', '--index', { input: plan.release.files.map(({ diff }) => diff).join('') })
    expect((await release(project)).status).toBe('released')
    expect(project.read('CHANGELOG.md', null)).toEqual(Buffer.from(checkedOut(released('Zoë'))))
    expect(await project.git('rev-parse', 'HEAD^{tree}')).toBe(await clone.git('write-tree'))
    await project.git('add', '--all')
    expect(await project.git('status', '--porcelain')).toBe('')
  })
})

onUnix.each(['true', 'false'])('modes and links stay, with core.symlinks = %s', async (symlinks) => {
  const target = 'док и/журнал 1.md'
  const project = await start({ [target]: pending('Mend it.') })
  const link = join(project.dir, 'CHANGELOG.md')
  rmSync(link)
  symlinkSync(target, link)
  chmodSync(join(project.dir, target), 0o755)
  await project.commit('chore: link it')
  await project.push()
  await project.git('config', 'core.symlinks', symlinks)
  rmSync(link)
  await project.git('checkout', '--', '.')

  expect((await release(project)).release.files.map(({ path }) => path)).toEqual([target, 'package.json'])
  expect(project.read(target)).toBe(released('Mend it.'))
  expect(lstatSync(link).isSymbolicLink()).toBe(symlinks === 'true')
  expect(await project.git('ls-tree', 'HEAD', target, 'CHANGELOG.md')).toMatch(/^120000 .*\n100755 /)
  expect(await project.git('status', '--porcelain')).toBe('')
})

test.each(['--no-sparse-index', '--sparse-index'])('a sparse checkout releases what it left out (%s)', async (flag) => {
  const project = await start({ 'CHANGELOG.md': null, 'docs/changelog.md': pending('Mend it.'), 'far/a.txt': 'a' })
  await project.git('sparse-checkout', 'set', '--cone', flag, 'src')
  expect(existsSync(join(project.dir, 'docs'))).toBe(false)
  expect(await release(project)).toMatchObject({ status: 'released', release: { notes: '- Mend it.' } })
  expect(await project.remoteGit('show', 'main:docs/changelog.md')).toBe(released('Mend it.').trimEnd())
  expect(await project.git('diff', '--name-only', 'HEAD~', 'HEAD')).toBe('docs/changelog.md\npackage.json')
  expect(await project.git('status', '--porcelain')).toBe('')
})

test('a sparse checkout may leave out the main manifest', async () => {
  const project = await start({})
  await project.git('sparse-checkout', 'set', '--no-cone', '/CHANGELOG.md')
  expect(existsSync(join(project.dir, 'package.json'))).toBe(false)
  const { status, release: done } = await release(project)
  expect([status, done.version]).toEqual(['released', '1.2.4'])
  expect(JSON.parse(await project.remoteGit('show', 'main:package.json')).version).toBe('1.2.4')
  expect(await project.git('status', '--porcelain')).toBe('')
})

test('a binary file that joins the commit is named, not shown', async () => {
  const project = await start({ 'nextcut.ini': '[@Git]\nallow_dirty = logo.png\n' })
  project.write({ 'logo.png': Buffer.from('89504e470d0a1a0a0000000d49', 'hex') })
  const { files } = (await nextcut(project, 'plan')).release
  expect(files.at(-1)).toEqual({ path: 'logo.png', diff: 'Binary files /dev/null and b/logo.png differ\n' })
})

test('files beyond the limits are refused', async () => {
  const project = await start({ 'CHANGELOG.md': widgetFiles()['CHANGELOG.md'] + '\n'.repeat(500_000) })
  await expectRefusal(project, 'file-too-large')
  project.write({ 'nextcut.ini': '' })
  truncateSync(join(project.dir, 'nextcut.ini'), 65 * 2 ** 20)
  expect((await nextcut(project, 'plan')).problems).toMatchObject([{ code: 'file-too-large', file: 'nextcut.ini' }])
})

test('YAML may end its lines with CR alone', async () => {
  const chart = (version) => `name: widget\rversion: ${version}\rhome: here\r`
  const project = await start({ 'Chart.yaml': chart('1.2.3'), 'nextcut.yml': 'name: gadget\rbump: major\r' })
  await release(project)
  expect(project.read('Chart.yaml')).toBe(chart('2.0.0'))
})

test('JSON that its code page makes invalid is refused for its encoding', async () => {
  const project = await start({ 'package.json': iconv.encode('{ "a": "表示", "version": "1.2.3" }', 'shift_jis') })
  expect(problemWith(await expectRefusal(project, 'bad-file'), 'bad-file').help).toContain('set encoding')
})

test("other INI dialects' quotes and comments are pointed out", async () => {
  const ini = 'name = gadget # ours\nabstract = "Lids"\nauthor = Ann #1\n[NextRelease]\nformat = ## %v\n'
  const { status, problems } = await nextcut(await start({ 'nextcut.ini': ini }), 'plan')
  expect(status).toBe('planned')
  expect(problems.filter(({ code }) => code === 'config-syntax')).toMatchObject([
    { level: 'warning', line: 1 },
    { level: 'warning', line: 2 },
  ])
})
