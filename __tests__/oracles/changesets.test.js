// `changeset version` and nextcut work on the same generated workspaces, and must leave the same versions and bytes.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { createProject } from '../support/project.js'
import { cleanEnv } from '../support/sandbox.js'
import { nextcut } from '../support/widget.js'
import { json } from '../support/workspace.js'
import { installed, onCopy, seeded, textsIn } from './change-file-tools.js'

const SEEDS = Array.from({ length: Number(process.env.NEXTCUT_SEEDS ?? 4) }, (_, at) => at + 1)
const NAMES = ['@s/a', 'b', '@s/c', 'd', 'e', 'site']
const NOTES = [
  'Add a lid.',
  'Oil the `crank` (#7).',
  'Paint it.\nAll of it.',
  'Do *this*:\n* one\n* two',
  'Two.\n\n\nParts:\n- a\n\n```\n* b\n```',
]

function generate(random, major, settings) {
  const { pick, chance } = random
  const versions = NAMES.map(() => pick(['0.3.0', '1.0.0', '1.4.2', '3.1.0']))
  const files = {
    'package.json': json({
      name: 'top',
      private: true,
      workspaces: ['p/*'],
      devDependencies: { '@changesets/cli': major === 2 ? '^2.31.0' : '^3.0.0' },
    }),
    'package-lock.json': json({}),
  }
  for (const [at, name] of NAMES.entries()) {
    const manifest = { name, version: versions[at], ...(name === 'site' && { private: true }) }
    for (const [other, version] of versions.slice(0, at).entries()) {
      if (!chance(45)) continue
      const section = pick([
        'dependencies',
        'dependencies',
        'dependencies',
        'devDependencies',
        'peerDependencies',
        'optionalDependencies',
      ])
      const range = pick([
        `^${version}`,
        `^${version}`,
        `~${version}`,
        version,
        'workspace:*',
        'workspace:^',
        `workspace:^${version}`,
      ])
      manifest[section] = { ...manifest[section], [NAMES[other]]: range }
    }
    files[`p/${at}/package.json`] = json(manifest)
    if (chance(60)) files[`p/${at}/CHANGELOG.md`] = `# ${name}\n\n## ${versions[at]}\n\n### Patch Changes\n\n- Older.\n`
  }
  files['.changeset/config.json'] = json({
    ...pick([{}, { fixed: [['@s/*']] }, { linked: [['b', 'd']] }, { fixed: [['b', 'e']], linked: [['@s/a', 'd']] }]),
    ...pick([{}, {}, { privatePackages: false }, { privatePackages: { version: true } }, { ignore: ['site'] }]),
    ...(chance(30) && {
      ___experimentalUnsafeOptions_WILL_CHANGE_IN_PATCH: { onlyUpdatePeerDependentsWhenOutOfRange: true },
    }),
    ...(major === 3 && { format: false }),
    ...settings,
  })
  return { files, tags: NAMES.slice(0, -1).map((name, at) => `${name}@${versions[at]}`) }
}

async function start(random, major, settings) {
  const { files, tags } = generate(random, major, settings)
  const input = tags.map((tag) => `create refs/tags/${tag} HEAD\n`).join('')
  return createProject({ files, beforePush: (project) => project.git('update-ref', '--stdin', { input }) })
}

let written = 0

async function addChangesets(project, { pick, below }, major) {
  for (let left = 1 + below(3); left > 0; left--) {
    const names = new Set(Array.from({ length: 1 + below(2) }, () => pick(NAMES.slice(0, -1))))
    const header = [...names].map((name) => `"${name}": ${pick(['patch', 'patch', 'minor', 'major'])}\n`).join('')
    // Version 3 runs no formatter here, and would leave spaces on a blank line.
    const note = pick(major === 2 ? [...NOTES, 'Two parts.\n\nThe second.'] : NOTES)
    project.write({ [`.changeset/${pick(['red', 'odd'])}-${++written}.md`]: `---\n${header}---\n\n${note}\n` })
    await project.git('add', '--all')
    await project.git('commit', '--author=Ann <1+ann@users.noreply.github.com>', `--message=feat!: work (#${written})`)
  }
  await project.push()
}

const stateOf = (dir) => ({
  ...textsIn(dir, /CHANGELOG\.md$|^\.changeset\//),
  versions: Object.values(textsIn(dir, /^p\/.*package\.json$/)).map((text) => JSON.parse(text).version),
})

async function expectSameRelease(project, major, env) {
  const cli = installed(`changesets-${major}`, '@changesets/cli/bin.js')
  const expected = stateOf(await onCopy(project, [[process.execPath, cli, 'version']], env))
  expect(expected).not.toEqual(stateOf(project.dir))
  const { status, problems } = await nextcut(project, 'release')
  expect([status, problems.filter(({ level }) => level !== 'notice')]).toEqual(['released', []])
  expect(stateOf(project.dir)).toEqual(expected)
}

describe.each([2, 3])('changesets %i', (major) => {
  test.each(SEEDS)('a release, seed %i', async (seed) => {
    const random = seeded(seed * 10 + major)
    const project = await start(random, major)
    await addChangesets(project, random, major)
    await expectSameRelease(project, major)
  })

  test.each(SEEDS.slice(0, Math.ceil(SEEDS.length / 4)))('two prereleases and their end, seed %i', async (seed) => {
    const random = seeded(seed * 100 + major)
    // Otherwise the tool would raise a package that it is to leave alone.
    const project = await start(random, major, { ignore: [], privatePackages: { version: true } })
    const pre = { mode: 'pre', tag: 'next', ...(major === 2 && { initialVersions: {}, changesets: [] }) }
    await project.commit('Enter', { '.changeset/pre.json': json(pre) })
    for (let round = 0; round < 2; round++) {
      await addChangesets(project, random, major)
      await expectSameRelease(project, major)
    }
    await project.commit('feat: no file')
    expect((await nextcut(project, 'plan')).status).toBe('nothing')
    await project.commit('Exit', {
      '.changeset/pre.json': project.read('.changeset/pre.json').replace('"pre"', '"exit"'),
    })
    await project.push()
    await expectSameRelease(project, major)
  })
})

test('version 2 without Prettier', async () => {
  const random = seeded(3)
  const project = await start(random, 2, { prettier: false })
  await addChangesets(project, random, 2)
  await expectSameRelease(project, 2)
})

test.each(SEEDS.slice(0, Math.ceil(SEEDS.length / 4)))("GitHub's form, seed %i", async (seed) => {
  const random = seeded(seed * 1000)
  const changelog = ['@changesets/changelog-github', { repo: 'acme/top' }]
  const project = await start(random, 2, { changelog })
  await addChangesets(project, random, 2)
  const site = cleanEnv().GITHUB_SERVER_URL
  const author = { login: 'ann', url: `${site}/ann` }
  const commits = [...(await project.git('log', '--format=%H %s')).matchAll(/^(\w+) .*#(\d+)/gm)].map(
    ([, sha, number]) => [
      `a${sha}`,
      {
        commitUrl: `${site}/acme/top/commit/${sha}`,
        associatedPullRequests: { nodes: [{ number, url: `${site}/acme/top/pull/${number}`, author }] },
        author: { user: author },
      },
    ],
  )
  const server = createServer((_, response) => response.end(json({ data: { a0: Object.fromEntries(commits) } })))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  try {
    await expectSameRelease(project, 2, {
      GITHUB_TOKEN: 'none',
      GITHUB_GRAPHQL_URL: `http://127.0.0.1:${server.address().port}`,
    })
  } finally {
    server.close()
  }
})
