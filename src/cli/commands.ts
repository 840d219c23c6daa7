import type { Command } from './invocation.ts'

export const COMMANDS: readonly Command[] = [
  {
    name: 'plan',
    description: 'Show what a release would do, and change nothing',
    load: async () => (await import('./commands/release.ts')).planCommand,
  },
  {
    name: 'release',
    description: 'Stamp the version, commit, tag, push and publish',
    load: async () => (await import('./commands/release.ts')).releaseCommand,
  },
  {
    name: 'next',
    description: 'Print the next version alone, or nothing if there is none',
    load: async () => (await import('./commands/next.ts')).nextCommand,
  },
  {
    name: 'resume',
    operands: '[tag]',
    description: 'Finish publishing a release that is already pushed',
    load: async () => (await import('./commands/release.ts')).resumeCommand,
  },
]
