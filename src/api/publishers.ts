import type { Env } from '../common/env.ts'
import { column, type PublisherRow, type PublishTarget } from '../ecosystems/table.ts'

const BY_TARGET = { github: { plugin: 'GitHub::Release' }, ...column((row) => row.publishers) }

export const PUBLISHERS = Object.entries<PublisherRow>(BY_TARGET).map(([target, row]) => ({
  ...row,
  target: target as PublishTarget,
}))

/** The values that the log must not show. */
export function secretsIn(env: Env): string[] {
  const isSecret = (name: string) =>
    PUBLISHERS.some(({ secrets, tokens }) => secrets?.includes(name) || tokens?.test(name))
  return Object.entries(env).flatMap(([name, value]) => (value && isSecret(name) ? value : []))
}

/** The environment without the tokens of some publishers, or of all. */
export function withoutTokens(env: Env, publishers: readonly PublisherRow[] = PUBLISHERS): Env {
  return Object.fromEntries(
    Object.entries(env).filter(([name]) => !publishers.some(({ tokens }) => tokens?.test(name))),
  )
}
