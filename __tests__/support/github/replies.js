// What REST handlers answer with, and the checks that they share.

export class ApiError extends Error {
  constructor(status, message, { errors, headers } = {}) {
    super(message)
    const body = { message, errors, documentation_url: 'https://docs.github.com/rest', status: String(status) }
    this.response = { status, headers, body }
  }
}

export const ok = (body) => ({ status: 200, body })
export const created = (body) => ({ status: 201, headers: body.url && { location: body.url }, body })
export const now = () => `${new Date().toISOString().slice(0, 19)}Z`

export function found(value) {
  if (!value) throw new ApiError(404, 'Not Found')
  return value
}

export function removed(list, item) {
  list.splice(list.indexOf(item), 1)
  return { status: 204 }
}

export function invalid(resource, code, field, message) {
  throw new ApiError(422, 'Validation Failed', { errors: [{ resource, code, field, message }] })
}

/** GitHub counts characters, not UTF-16 units. */
export function longerThan(limit, text) {
  return text?.length > limit && [...text].length > limit
}

/** `types` gives each key's type, or its allowed values. Stricter than GitHub, which ignores a misspelt key. */
export function checkBody(body, types, required = []) {
  const refuse = (reason) => {
    throw new ApiError(422, `Invalid request.\n\n${reason}`)
  }
  if (body === undefined) throw new ApiError(400, 'Problems parsing JSON')
  if (body === null || typeof body !== 'object') refuse(`${body} is not an object.`)
  for (const key of required) if (!(key in body)) refuse(`"${key}" wasn't supplied.`)
  for (const [key, value] of Object.entries(body)) {
    if (!Object.hasOwn(types, key)) refuse(`"${key}" is not a permitted key.`)
    const type = types[key]
    if (Array.isArray(type) ? type.includes(value) : typeof value === type) continue
    const wanted = Array.isArray(type) ? `member of ${JSON.stringify(type)}` : type
    refuse(`For 'properties/${key}', ${JSON.stringify(value)} is not a ${wanted}.`)
  }
}

export function page({ github, path, query }, items, render) {
  const positive = (text, otherwise) => (parseInt(text) > 0 ? parseInt(text) : otherwise)
  const size = Math.min(positive(query.per_page, 30), 100)
  const at = positive(query.page, 1)
  const last = Math.ceil(items.length / size)
  // GitHub's links name the repository by its id.
  const url = github.url + path.replace(/\/repos\/[^/]+\/[^/]+/, `/repositories/${github.id}`)
  const link = Object.entries({ ...(at > 1 && { prev: at - 1, first: 1 }), ...(at < last && { next: at + 1, last }) })
    .map(([rel, number]) => `<${url}?${new URLSearchParams({ ...query, page: number })}>; rel="${rel}"`)
    .join(', ')
  const body = items.slice((at - 1) * size, at * size).map((item) => render(github, item))
  return { status: 200, headers: link ? { link } : {}, body }
}
