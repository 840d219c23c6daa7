// Repositories to measure on: a bare remote, written with git fast-import, and a clone of it.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

const TYPES = ['feat', 'fix', 'docs', 'chore', 'fix', 'refactor']

const sized = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`
const written = ([path, text]) => `M 100644 inline ${path}\n${sized(text)}`

export const timeOf = (index) => 1_600_000_000 + index * 600

const signature = (index) => `Bench <bench@example.com> ${timeOf(index)} +0000`

/** Each commit has a `message` and `files`, and may have a lightweight `tag` or `annotated` ones. Returns the clone's folder. */
export function makeRepository(dir, commits) {
  const [remote, work] = ['remote.git', 'work'].map((name) => join(dir, name))
  const input = commits.map(({ message, files, tag, annotated = [] }, index) =>
    [
      `commit refs/heads/main\ncommitter ${signature(index)}\n`,
      sized(message),
      ...Object.entries(files).map(written),
      tag ? `reset refs/tags/${tag}\nfrom refs/heads/main\n` : '',
      ...annotated.map((name) => `tag ${name}\nfrom refs/heads/main\ntagger ${signature(index)}\n${sized(name)}`),
    ].join(''),
  )
  execFileSync('git', ['init', '--quiet', '--bare', '--initial-branch=main', remote])
  execFileSync('git', ['fast-import', '--quiet'], { cwd: remote, input: input.join('') })
  execFileSync('git', ['pack-refs', '--all'], { cwd: remote })
  execFileSync('git', ['clone', '--quiet', pathToFileURL(remote).href, work])
  return work
}

/** An npm project whose releases are v1.0.0, v1.1.0 and so on. Its unreleased commits call for the next minor. */
export function makeHistory(dir, { commits, tags, unreleased, entries = 1, files = 0 }) {
  const released = commits - unreleased
  const tagAt = new Map(
    Array.from({ length: tags }, (_, at) => [Math.round(((at + 1) * released) / tags), `v1.${at}.0`]),
  )
  const last = `1.${tags - 1}.0`
  const entry = (_, at) => `## [${at === 0 ? last : `0.${entries - at}.0`}] - 2026-01-01\n\n- Earlier work.\n`
  const atLastRelease = {
    'package.json': `${JSON.stringify({ name: 'bench', version: last, private: true }, null, 2)}\n`,
    'CHANGELOG.md': ['# Changelog\n', '## [Unreleased]\n', ...Array.from({ length: entries }, entry)].join('\n'),
    ...Object.fromEntries(
      Array.from({ length: files }, (_, at) => [`lib/d${at % 100}/m${at}.js`, `export default ${at}\n`.repeat(100)]),
    ),
  }
  const work = makeRepository(
    dir,
    Array.from({ length: commits }, (_, index) => {
      const number = index + 1
      return {
        message: `${TYPES[number % TYPES.length]}(area${number % 17}): change number ${number} (#${number})\n\nWhy change ${number} was needed.\n`,
        files: { [`src/f${number % 50}.txt`]: `${number}\n`, ...(number === released && atLastRelease) },
        tag: tagAt.get(number),
      }
    }),
  )
  return { work, remote: join(dir, 'remote.git'), next: `1.${tags}.0` }
}

/** A dist.ini project of `modules` modules, each with POD and a test. */
export function makeDistribution(dir, modules) {
  const source = (name) =>
    `package ${name};\n# ABSTRACT: one part of the benchmark\n\nuse strict;\nuse warnings;\nuse Carp ();\n\n` +
    Array.from(
      { length: 10 },
      (_, at) =>
        `=method step${at}\n\nTakes a step.\n\n=cut\n\nsub step${at} { Carp::croak('no') if @_ > 1; ${at} }\n\n`,
    ).join('') +
    '1;\n'
  const names = ['Bench', ...Array.from({ length: modules - 1 }, (_, at) => `Bench::Part${at}`)]
  const files = {
    'dist.ini':
      'name = Bench\nversion = 1.000\nauthor = Bench <bench@example.com>\nlicense = Perl_5\ncopyright_holder = Bench\n' +
      ['@Basic', 'MetaJSON', 'PkgVersion', 'PodWeaver', 'AutoPrereqs', 'NextRelease']
        .map((name) => `[${name}]\n`)
        .join(''),
    Changes: 'Revision history\n\n{{$NEXT}}\n  - First.\n',
    ...Object.fromEntries(
      names.flatMap((name, at) => [
        [`lib/${name.replace('::', '/')}.pm`, source(name)],
        [`t/${at}.t`, `use Test::More;\nuse ${name};\nis ${name}->step1, 1;\ndone_testing;\n`],
      ]),
    ),
  }
  return makeRepository(dir, [{ message: 'Start\n', files }])
}
