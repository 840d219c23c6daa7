import { batched, perOwner } from '../common/batch.ts'
import { decode } from '../common/encoding.ts'
import { refuseFailure, type Git, type GitOutput } from './git.ts'

interface GitObject {
  type: string
  content: Buffer
}

/** A commit or an annotated tag. */
export interface Note {
  parents: string[]
  /** When it was committed or tagged. */
  date: Date
  message: string
}

/** Reads many objects in one process. A name is an id, or `commit:path`; missing objects are left out. */
export async function readObjects(git: Git, names: readonly string[]): Promise<Map<string, GitObject>> {
  const { read, commits } = readerOf(git)
  const unknown = names.filter((name) => !commits.has(name))
  const found = unknown.length > 0 ? await read(unknown) : undefined
  const objects = new Map<string, GitObject>()
  for (const name of names) {
    const object = commits.get(name) ?? found?.get(name)
    if (object) objects.set(name, object)
    if (object && ['commit', 'tag'].includes(object.type) && /^[\da-f]{40,}(~\d+)?$/.test(name))
      commits.set(name, object)
  }
  return objects
}

/** Commits and tags are small and never change, so each is read once. */
const readerOf = perOwner((git: Git) => ({
  read: batched((names: string[]) => readBatch(git, [...new Set(names)])),
  commits: new Map<string, GitObject>(),
}))

async function readBatch(git: Git, names: readonly string[]): Promise<Map<string, GitObject>> {
  const objects = new Map<string, GitObject>()
  const askable = names.filter((name) => !name.includes('\n'))
  if (askable.length === 0) return objects
  const output = await git.bytes(['cat-file', '--batch'], { input: askable.map((name) => `${name}\n`).join('') })
  let at = 0
  for (const name of askable) {
    const lineEnd = output.indexOf('\n', at)
    const [, type, size] = /^[\da-f]+ (\w+) (\d+)$/.exec(output.toString('utf8', at, lineEnd)) ?? []
    at = lineEnd + 1
    if (!type) continue
    objects.set(name, { type, content: output.subarray(at, at + Number(size)) })
    at += Number(size) + 1
  }
  return objects
}

/** `read` decodes a message that names no encoding. */
export function parseNote({ content }: GitObject, read = (message: Buffer) => decode(message).text): Note {
  const text = content.toString('latin1')
  const split = text.includes('\n\n') ? text.indexOf('\n\n') : text.length
  const headers = text.slice(0, split).split('\n')
  const signer = headers.find((header) => /^(committer|tagger) /.test(header))
  const encoding = headers.find((header) => header.startsWith('encoding '))?.slice('encoding '.length)
  const message = content.subarray(split + 2)
  return {
    parents: headers.filter((header) => header.startsWith('parent ')).map((header) => header.slice('parent '.length)),
    date: new Date(Number(signer?.split(' ').at(-2) ?? 0) * 1000),
    message: encoding ? decode(message, { required: () => encoding }).text : read(message),
  }
}

/** A file as a checkout of `commit` would write it, or undefined where the commit lacks it. */
export async function readCommitted(git: Git, commit: string, path: string): Promise<Buffer | undefined> {
  const name = `${commit}:${path}`
  return (await askAbout(git, [name], ['cat-file', '--filters', name]))?.stdout
}

/**
 * Runs a command about objects that the clone may lack, and resolves to undefined where it does lack one.
 * Any other exit code than `answers` throws, so that a failure is never taken for a no.
 */
export async function askAbout(
  git: Git,
  names: readonly string[],
  args: readonly string[],
  answers: readonly number[] = [0],
): Promise<GitOutput | undefined> {
  const output = await git.attempt(args)
  if (answers.includes(output.code)) return output
  const found = await readObjects(git, names)
  return names.every((name) => found.has(name)) ? refuseFailure(args, output) : undefined
}
