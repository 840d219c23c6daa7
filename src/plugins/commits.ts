import { definePlugin } from '../api/plugin.ts'
import { isPattern, STYLE_NAMES } from '../changes/commits/rules.ts'

const SECTION = /^([^\s()]+(?:\([^()]+\)!?)?) +(\S.*)$/

const patterns = (description: string) =>
  ({
    type: 'list',
    default: [],
    description,
    check: (text: string) =>
      isPattern(text) ? undefined : 'Write one pattern to a line, such as docs, fix(deps), *! or chore: bump *.',
  }) as const

export default definePlugin({
  name: 'Commits',
  summary: "Sets the project's own commit types, with their steps and their sections in the notes.",
  settings: {
    major: patterns('The commits that call for a major release, as patterns such as docs, fix(deps) or refactor!'),
    minor: patterns('Those that call for a minor release'),
    patch: patterns('Those that call for a patch'),
    no_release: patterns('Those that call for no release, whatever else matches'),
    section: {
      type: 'list',
      default: [],
      description: 'A pattern and the heading that its commits get in the notes, such as docs Documentation',
      check: (text) =>
        isPattern(SECTION.exec(text)?.[1] ?? '')
          ? undefined
          : 'Write a type, a space and the heading, such as docs Documentation or fix(deps) Dependencies.',
    },
    hide: patterns('The commits that the notes leave out, unless they break something'),
    ignore_paths: {
      type: 'list',
      default: [],
      description: "Files or globs, from the config's folder, whose changes do not count",
    },
    conventional: {
      type: 'boolean',
      description: 'Whether a commit needs a type to call for a release; else the history tells',
    },
    breaking_keyword: { type: 'list', default: [], description: 'A further footer that marks a breaking change' },
    breaking_below_1: {
      type: 'string',
      choices: ['major', 'minor', 'patch'],
      description: 'The step that a breaking change takes below 1.0.0; else minor',
    },
    feature_below_1: {
      type: 'string',
      choices: ['minor', 'patch'],
      description: 'The step that a feature takes below 1.0.0; else minor',
    },
    paragraphs: {
      type: 'boolean',
      description: "Whether a paragraph of a commit's body, such as fix: x, is a change of its own",
    },
    style: {
      type: 'string',
      choices: STYLE_NAMES,
      description: 'The tool or preset whose way of writing notes is followed',
    },
    notes_template: { type: 'string', description: 'A Liquid file that writes the generated notes' },
  },
  describe: (_, settings) => ({
    commits: {
      steps: { major: settings.major, minor: settings.minor, patch: settings.patch, none: settings.no_release },
      sections: settings.section.map((line) => {
        const [, pattern = '', title = ''] = SECTION.exec(line) ?? []
        return { pattern, title }
      }),
      hidden: settings.hide,
      ignoredPaths: settings.ignore_paths,
      breakingKeywords: settings.breaking_keyword,
      isConventional: settings.conventional,
      belowOne: { major: settings.breaking_below_1, minor: settings.feature_below_1 },
      style: settings.style,
      readsParagraphs: settings.paragraphs,
      template: settings.notes_template,
    },
  }),
})
