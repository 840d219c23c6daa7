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
  {
    name: 'replay',
    operands: '[tag]',
    description: 'Plan past releases again, and show what differs from what was committed',
    flags: { '--last <number>': 'How many releases (default: 5, or the one that is named)' },
    givesWay: true,
    load: async () => (await import('./commands/replay.ts')).replayCommand,
  },
  {
    name: 'build',
    description: 'Write the distribution as a folder and an archive, and leave the sources alone',
    load: async () => (await import('./commands/build.ts')).buildCommand,
  },
  {
    name: 'test',
    description: 'Build the archive, unpack it and run its tests',
    load: async () => (await import('./commands/build.ts')).testCommand,
  },
  {
    name: 'clean',
    description: 'Remove what builds have made',
    load: async () => (await import('./commands/build.ts')).cleanCommand,
  },
  {
    name: 'note',
    operands: '[text...]',
    description: "Add a note for the next release, as a change file or under the changelog's marker",
    flags: {
      '--type <type>': "Its step, or one of the project's types, such as bugfix",
      '--issue <id>': 'The issue that it is about',
    },
    givesWay: true,
    load: async () => (await import('./commands/note.ts')).noteCommand,
  },
  {
    name: 'init',
    description: 'Say what is found in this project, and add the changelog marker and a workflow',
    load: async () => (await import('./commands/init.ts')).initCommand,
  },
  {
    name: 'new',
    operands: '<name>',
    description: 'Start a project from a blueprint',
    flags: {
      '-p, --profile <name>': 'The blueprint: npm, action, python, perl, one of your own, or a path',
      '--abstract <text>': 'What the project is, in one line',
    },
    load: async () => (await import('./commands/new.ts')).newCommand,
  },
  {
    name: 'bake',
    description: 'Print the config with its bundles and all that was detected written out',
    flags: { '-o, --output <file>': 'Write it to this file, as YAML if that ends in .yml' },
    load: async () => (await import('./commands/bake.ts')).bakeCommand,
  },
  {
    name: 'plugins',
    description: 'Show what runs in each phase, and where each setting came from',
    load: async () => (await import('./commands/plugins.ts')).pluginsCommand,
  },
  {
    name: 'authordeps',
    description: 'List the npm packages or Perl modules that the config needs',
    flags: { '--missing': 'Only those that are not installed, or are too old' },
    load: async () => (await import('./commands/authordeps.ts')).authordepsCommand,
  },
]
