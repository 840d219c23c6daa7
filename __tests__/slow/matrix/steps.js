// Every step of a release, in its order, and the columns that have it.
const NEW = ['push first', 'tag first', 'proposing first', 'proposing resumed']
const UNLANDED = [...NEW, 'merged first']
const TAGGING = ['push first', 'tag first', 'merged first']
const PUBLISHING = [...TAGGING, 'push resumed', 'tag resumed', 'merged resumed']
const PROPOSING = ['proposing first', 'proposing resumed']
const ALL = [...PUBLISHING, ...PROPOSING]

/** Each step is its `title` in the plan, and the `events` by which it shows in the trace. */
export function stepsOf({ packages, version }, column, head) {
  const step = (columns, title, ...events) => (columns.includes(column) ? [{ title, events }] : [])
  const ran = (phase, folder = 'top') => `${phase} in ${folder} sees ${version}`
  const atTop = (columns, phase) => step(columns, `Run sh "$STEP" ${phase}`, ran(phase))
  const command = (phase, { path, folder }) =>
    step(PUBLISHING, `Run sh "$STEP" ${phase}${path === '.' ? '' : ` in ${path}`}`, ran(phase, folder))
  const probe = (columns, phase, { name, folder }) => step(columns, `Probe: ${phase} ${name}`, ran(phase, folder))
  const tags = packages.map(({ tag }) => tag)
  const both = tags.join(' and ')

  return [
    step(['push first', ...PROPOSING], expect.stringMatching(/^Write .*package\.json(?!.*only)/)),
    step(['tag first', 'tag resumed'], expect.stringMatching(/^Write .*package\.json.*, for publishing only$/)),
    atTop(ALL, 'beforeBuild'),
    packages.map(({ name }) => step(ALL, `Build ${name}-${version}/`)),
    atTop(ALL, 'afterBuild'),
    packages.map(({ name }) => step(ALL, `Pack ${name}-${version}.tar.gz`)),
    atTop(UNLANDED, 'test'),
    atTop(UNLANDED, 'beforeRelease'),
    packages.map((each) => probe(TAGGING, 'prepare', each)),
    step(['push first', ...PROPOSING], `Commit "chore(release): ${tags.join(', ')}"`),
    step(['proposing first'], 'Open or update the release pull request to main', 'push', 'pull request'),
    step(['proposing resumed'], 'Open or update the release pull request to main'),
    step(PROPOSING, `Once it is merged, tag ${both} and publish`),
    step(['push first', 'tag first'], `Tag ${both}`),
    step(['merged first'], `Tag ${both} on commit ${head.slice(0, 7)}`),
    step(['push first'], `Push main${tags.length > 1 ? ',' : ' and'} ${both} to origin`, 'push'),
    step(['tag first', 'merged first'], `Push ${both} to origin`, 'push'),
    packages.map((each) => [
      step(PUBLISHING, expect.stringContaining(`GitHub Release ${each.tag}`), `GitHub Release ${each.tag}`),
      command('publish', each),
      probe(PUBLISHING, 'upload', each),
      command('afterRelease', each),
      probe(PUBLISHING, 'announce', each),
    ]),
  ].flat(Infinity)
}
