import { checkBody, created, found, invalid, longerThan, now, ok, page, removed } from './replies.js'
import { commentJson, labelJson } from './shapes.js'

export const commentRoutes = {
  'GET /issues/{issue_number}/comments': (request) => {
    const { number } = issueOf(request)
    const comments = request.github.comments.filter((comment) => comment.number === number)
    return page(request, comments, commentJson)
  },
  'POST /issues/{issue_number}/comments': (request) => {
    const { github, actor } = request
    return created(commentJson(github, addComment(github, issueOf(request).number, textOf(request), actor.login)))
  },
  'POST /issues/{issue_number}/labels': (request) => {
    const { github, body } = request
    checkBody(body, { labels: 'object' }, ['labels'])
    const isName = (name) => typeof name === 'string' && name.trim() && !longerThan(50, name)
    if (!Array.isArray(body.labels) || body.labels.length === 0 || !body.labels.every(isName))
      invalid('Label', 'invalid', 'name')
    const issue = issueOf(request)
    issue.labels = [...new Set([...(issue.labels ?? []), ...body.labels])]
    return ok(issue.labels.map((name) => labelJson(github, name)))
  },
  // As on GitHub, a token that may write can edit anyone's comment.
  'PATCH /issues/comments/{comment_id}': (request) =>
    ok(commentJson(request.github, Object.assign(commentOf(request), { body: textOf(request), updated_at: now() }))),
  'DELETE /issues/comments/{comment_id}': (request) => removed(request.github.comments, commentOf(request)),
}

export function addComment(github, number, body, author) {
  const comment = { id: github.nextId(), number, body, author, created_at: now(), updated_at: now() }
  github.comments.push(comment)
  return comment
}

function issueOf({ github, params }) {
  return found([...github.pulls, ...github.issues].find(({ number }) => number === Number(params.issue_number)))
}

function commentOf({ github, params }) {
  return found(github.comments.find(({ id }) => id === Number(params.comment_id)))
}

function textOf({ body }) {
  checkBody(body, { body: 'string' }, ['body'])
  if (!body.body.trim()) invalid('IssueComment', 'unprocessable', 'data', 'Body cannot be blank')
  if (longerThan(65_536, body.body)) {
    invalid('IssueComment', 'unprocessable', 'data', 'Body is too long (maximum is 65536 characters)')
  }
  return body.body
}
