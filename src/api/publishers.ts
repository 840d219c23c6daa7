import { column, type PublisherRow, type PublishTarget } from '../ecosystems/table.ts'

const BY_TARGET = { github: { plugin: 'GitHub::Release' }, ...column((row) => row.publishers) }

export const PUBLISHERS = Object.entries<PublisherRow>(BY_TARGET).map(([target, row]) => ({
  ...row,
  target: target as PublishTarget,
}))
