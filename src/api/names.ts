import type { Phase } from './plugin.ts'

/** In the order in which they run. The record's type keeps the list complete. */
export const PHASES = Object.keys({
  describe: 0,
  inspect: 0,
  retell: 0,
  pending: 0,
  version: 0,
  notes: 0,
  edit: 0,
  check: 0,
  beforeBuild: 0,
  gather: 0,
  prune: 0,
  munge: 0,
  prereqs: 0,
  meta: 0,
  build: 0,
  afterBuild: 0,
  test: 0,
  beforeRelease: 0,
  confirm: 0,
  commit: 0,
  tag: 0,
  followUp: 0,
  push: 0,
  publish: 0,
  afterRelease: 0,
  announce: 0,
} satisfies Record<Phase, 0>) as Phase[]

/** The commands that a plugin cannot take. */
export const RESERVED_COMMANDS =
  'plan release next resume build test clean init new bake plugins authordeps help'.split(' ')
