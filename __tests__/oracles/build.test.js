import { randomBytes } from 'node:crypto'
import { chmodSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { run, tempDir } from '../support/sandbox.js'
import { widget } from '../support/widget.js'

const scene = (config, files) => widget({ files: { 'nextcut.ini': config, ...files } })

async function succeeds(program, args, options) {
  const { code, stdout, stderr } = await run(program, args, options)
  expect([code, code === 0 ? '' : stderr]).toEqual([0, ''])
  return stdout
}

async function built(project, env) {
  const { code, stderr } = await project.nextcut(['build'], { env })
  expect([code, code === 0 ? '' : stderr]).toEqual([0, ''])
  return join(project.dir, 'widget-1.3.0')
}

test.each([
  ['tar.gz', 'tar', '-xzf'],
  ['zip', 'unzip', '-q'],
])("the system's own tool unpacks a %s", async (format, program, flag) => {
  const large = Buffer.concat([randomBytes(2 ** 21), Buffer.alloc(2 ** 24 + 3, 'gears ')])
  const long = `${'long/'.repeat(60)}näme.txt`
  const project = await scene(`[Archive]\nformat = ${format}`, { large, [long]: 'x', empty: '' })
  chmodSync(join(project.dir, 'empty'), 0o755)
  await built(project)
  const cwd = tempDir('unpacked')
  await succeeds(program, [flag, join(project.dir, `widget-1.3.0.${format}`)], { cwd, env: { LC_ALL: 'C.UTF-8' } })
  const at = (path) => join(cwd, 'widget-1.3.0', path)
  expect([readFileSync(at('large')).equals(large), readFileSync(at(long), 'utf8')]).toEqual([true, 'x'])
  expect(statSync(at('empty')).mode & 0o100).toBe(0o100)
})

test('gpg accepts the signature, which is the same for the same moment', async () => {
  const env = { GNUPGHOME: tempDir('g') }
  const project = await scene('[Signature]')
  try {
    expect((await project.nextcut(['build', '--json'], { env })).json.problems).toMatchObject([
      { code: 'signing-failed' },
    ])
    const key = [
      '--faked-system-time=20200101T000000',
      '--passphrase=',
      '--quick-generate-key',
      'author@example.com',
      'ed25519',
      'sign',
      'never',
    ]
    await succeeds('gpg', ['--batch', ...key], { env })
    const archive = async () => (
      await project.nextcut(['build', '--date=2026-03-31'], { env }),
      project.read('widget-1.3.0.tar.gz', 'hex')
    )
    expect(await archive()).toBe(await archive())
    const cwd = join(project.dir, 'widget-1.3.0')
    const signed = await succeeds('gpg', ['--decrypt', 'SIGNATURE'], { cwd, env })
    const checked = await succeeds('sha256sum', ['--check'], { cwd, input: signed.replace(/^SHA256 (\w+) /gm, '$1  ') })
    expect(checked).toBe('CHANGELOG.md: OK\nnextcut.ini: OK\npackage.json: OK\n')
  } finally {
    await run('gpgconf', ['--kill', 'all'], { env })
  }
})

test('POD becomes pages, with local links between its modules', async () => {
  const files = {
    'lib/My/Widget.pm': Buffer.from(
      '=encoding latin1\n\n=head1 NAME\n\ncafé <b> L<My::Widget::Gear/turn> L<My::Other> L<strict>\n',
      'latin1',
    ),
    'lib/My/Widget/Gear.pod': '=head1 turn\n\nL<My::Widget>\n',
    'lib/My/Widget/Bare.pm': '1;\n',
  }
  const page = async (config) =>
    readFileSync(join(await built(await scene(config, files)), 'docs/My/Widget.html'), 'utf8')
  const links = (html) => [...html.matchAll(/<a href="(.*?)"/g)].map(([, url]) => url.replace(/^https:.*\//, 'online '))
  const plain = await page('[LocalHTML]')
  expect(plain).toMatch(/caf(é|&eacute;|&#xE9;) &lt;b&gt;/)
  expect(links(plain)).toEqual(['../index.html', 'Widget/Gear.html#turn', 'online My::Other', 'online strict'])
  expect(links(await page('[LocalHTML]\nlocal_prefix = ^My::'))).toContain('Other.html')
  const extra = links(await page('[LocalHTML]\nextra_local_prefix = ^My::Other'))
  expect(extra).toEqual(['../index.html', 'Widget/Gear.html#turn', 'Other.html', 'online strict'])
})

describe('gettext', () => {
  const files = { 'lib/Widget.pm': 'print __ "Turn";\n', 'bin/widget': '#!/usr/bin/perl\nprint __x("Stop");\n' }

  test('a translation is started, merged and compiled, and is in the build', async () => {
    const project = await scene('[LocaleTextDomain]', files)
    await project.nextcut(['msg-scan'])
    expect(project.read('po/widget.pot').match(/^msgid "\w+"/gm)).toEqual(['msgid "Turn"', 'msgid "Stop"'])
    expect((await project.nextcut(['msg-init', 'fr'])).stdout).toBe('Wrote po/widget.pot\nWrote po/fr.po\n')
    project.write({ 'po/fr.po': project.read('po/fr.po').replace(/("Turn"\nmsgstr )""/, '$1"Tourné"') })
    await project.commit('feat: speak French', { 'lib/More.pm': 'print __ "Go";\n' })
    expect((await project.nextcut(['msg-init', 'fr'])).code).toBe(2)
    expect((await project.nextcut(['msg-merge'])).code).toBe(0)
    expect(
      project
        .read('po/fr.po')
        .match(/(?<=^msgid ").+(?=")/gm)
        .sort(),
    ).toEqual(['Go', 'Stop', 'Turn'])

    const catalogue = 'LocaleData/fr/LC_MESSAGES/widget.mo'
    expect((await project.nextcut(['msg-compile'])).stdout).toBe(`Wrote ${catalogue}\n`)
    const shipped = join(await built(project), 'share', catalogue)
    expect(readFileSync(shipped)).toEqual(project.read(catalogue, null))
    expect(await succeeds('msgunfmt', [shipped])).toContain('msgstr "Tourné"')
    expect((await project.nextcut(['msg-compile', 'po/fr.po'])).stdout).toBe(`Wrote ${catalogue}\n`)
    expect((await project.nextcut(['msg-init', 'en_US.UTF-8'])).stdout).toContain('Wrote po/en_US.po\n')
  })

  test.each([
    ['msgfmt = no-such-msgfmt', { code: 'missing-tool', help: 'Install GNU gettext.' }],
    ['', { code: 'command-failed', file: 'po/fr.po', line: 2 }],
  ])('a failure is clear (%s)', async (config, problem) => {
    const project = await scene(`[LocaleTextDomain]\n${config}`, { 'po/fr.po': 'msgid "a"\nmsgtsr "b"\n' })
    expect((await project.nextcut(['build', '--json'])).json.problems).toMatchObject([problem])
  })
})
