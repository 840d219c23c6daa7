// Runs queries on GitHub's published schema, with the limits that GitHub adds to it.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { REPOSITORY_ROOT } from '../product.js'

const MOST_NODES = 500_000

let loaded
async function load() {
  const graphql = await import('graphql')
  const text = readFileSync(join(REPOSITORY_ROOT, 'node_modules/@octokit/graphql-schema/schema.json'), 'utf8')
  return { ...graphql, schema: graphql.buildClientSchema(JSON.parse(text), { assumeValid: true }) }
}

/** An error that GitHub reports in a 200, beside what data it has. */
function refuse(type, message) {
  throw Object.assign(new Error(message), { type })
}

export async function serveGraphql({ github, actor, body }) {
  const graphql = await (loaded ??= load())
  const { schema } = graphql
  const refused = (errors) => ({ status: 200, body: { errors } })
  if (typeof body?.query !== 'string') return refused([{ message: 'A query attribute must be specified.' }])
  const document = graphql.parse(body.query)
  const invalid = graphql.validate(schema, document).map(({ message }) => ({ message }))
  const faults = invalid.length > 0 ? invalid : beyondLimits(graphql, document)
  if (faults.length > 0) return refused(faults)

  const { data, errors } = await graphql.execute({
    ...{ schema, document, variableValues: body.variables },
    rootValue: root(github, actor),
    fieldResolver(source, args, _, { fieldName, parentType }) {
      if (!(fieldName in source)) throw new Error(`The stand-in has no ${parentType.name}.${fieldName}.`)
      return typeof source[fieldName] === 'function' ? source[fieldName](args) : source[fieldName]
    },
  })
  const reported = errors?.map((error) => {
    if (!error.originalError?.type) throw error
    return { type: error.originalError.type, path: error.path, message: error.message }
  })
  return { status: 200, body: { data, errors: reported } }
}

/** Each connection needs a page size from 1 to 100, and the pages together may hold only so many nodes. */
function beyondLimits({ schema, getNamedType }, { definitions }) {
  const errors = []
  function nodesIn({ selectionSet }, type) {
    return (selectionSet?.selections ?? []).reduce((sum, each) => {
      if (each.kind === 'Field') return sum + (each.selectionSet ? nodesOfField(each, type) : 0)
      const fragment = each.name ? definitions.find(({ name }) => name?.value === each.name.value) : each
      return sum + nodesIn(fragment, schema.getType(fragment.typeCondition.name.value))
    }, 0)
  }
  function nodesOfField(field, parent) {
    const type = getNamedType(parent.getFields()[field.name.value].type)
    const inside = nodesIn(field, type)
    if (!type.name.endsWith('Connection')) return inside
    const size = Number(field.arguments.find(({ name }) => /^(first|last)$/.test(name.value))?.value.value)
    if (size >= 1 && size <= 100) return size * (1 + inside)
    const kind = size ? 'EXCESSIVE_PAGINATION' : 'MISSING_PAGINATION_BOUNDARIES'
    errors.push({ type: kind, message: `\`${field.name.value}\` needs a \`first\` or \`last\` from 1 to 100.` })
    return 0
  }
  const operation = definitions.find(({ kind }) => kind === 'OperationDefinition')
  const nodes = nodesIn(operation, schema.getQueryType())
  if (nodes > MOST_NODES) errors.push({ type: 'MAX_NODE_LIMIT_EXCEEDED', message: `It asks for ${nodes} nodes.` })
  return errors
}

function root(github, actor) {
  const own = { id: `R_${github.id}` }
  const page = (items) => (asked) => ({ nodes: items.slice(0, asked.first) })
  const maySee = (permission) => !github.private || !actor.hidden?.includes(permission)
  const needPulls = () => maySee('pull_requests') || refuse('FORBIDDEN', 'Resource not accessible by integration')
  // Here a bot's login has no [bot].
  const user = (login) =>
    login ? { __typename: login.endsWith('[bot]') ? 'Bot' : 'User', login: login.replace('[bot]', '') } : null
  const issueNode = ({ number, state, elsewhere }) => ({
    ...{ number, closed: state === 'closed' },
    repository: elsewhere ? { id: 'R_1' } : own,
  })
  // A test may tell of a merge that it has not pushed.
  async function headlineOf({ mergeSha, title }) {
    const subject = await github.git('log', '-1', '--format=%s', mergeSha).catch(() => title)
    return subject.replace(/^(.{69}).{4,}/, '$1…')
  }
  const pullNode = (pull) => ({
    ...{ number: pull.number, title: pull.title, body: pull.body ?? '', mergedAt: pull.merged_at ?? null },
    ...{ author: user(pull.author), editor: user(pull.edited?.by), lastEditedAt: pull.edited?.at ?? null },
    authorAssociation: pull.author === 'maintainer' ? 'OWNER' : 'CONTRIBUTOR',
    mergedBy: user(pull.merged_at && 'maintainer'),
    mergeCommit: pull.merged_at ? { oid: pull.mergeSha, messageHeadline: () => headlineOf(pull) } : null,
    repository: pull.elsewhere ? { id: 'R_1' } : own,
    labels: page((pull.labels ?? []).map((name) => ({ name }))),
    closingIssuesReferences: page(github.issues.filter(({ closedBy }) => closedBy === pull.number).map(issueNode)),
  })
  const ownPulls = github.pulls.filter(({ elsewhere }) => !elsewhere)
  let pushed

  const repository = {
    ...own,
    async object({ oid }) {
      if (!/^(?:[\da-f]{40}|[\da-f]{64})$/.test(oid)) refuse('INVALID', "Expected type 'GitObjectID'.")
      pushed ??= github.git('rev-list', '--all').then((text) => new Set(text.split('\n')))
      if (!(await pushed).has(oid)) return null
      const pulls = github.pulls.filter((it) => (it.state === 'open' || it.merged_at) && it.commits.includes(oid))
      return {
        __typename: 'Commit',
        associatedPullRequests: (asked) => needPulls() && page(pulls.map(pullNode))(asked),
      }
    },
    pullRequest({ number }) {
      const pull = needPulls() && ownPulls.find((it) => it.number === number)
      return pull
        ? pullNode(pull)
        : refuse('NOT_FOUND', `Could not resolve to a PullRequest with the number of ${number}.`)
    },
  }
  return {
    repository: ({ owner, name }) =>
      `${owner}/${name}`.toLowerCase() === github.repository.toLowerCase()
        ? repository
        : refuse('NOT_FOUND', `Could not resolve to a Repository with the name '${owner}/${name}'.`),
    search({ query }) {
      const match = /^repo:(\S+) is:pr is:merged author:([\w-]+)(?: merged:<(\S+Z))?$/.exec(query)
      if (match?.[1] !== github.repository) throw new Error(`The stand-in cannot search for ${query}.`)
      const [, , author, before = 'ever'] = match
      return {
        issueCount: ownPulls.filter((it) => it.author === author && it.merged_at && it.merged_at < before).length,
      }
    },
  }
}
