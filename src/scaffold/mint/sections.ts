import type { Schema } from '../../api/settings.ts'
import { checkPattern, patternList } from '../../plugins/shared-settings.ts'
import { TEMPLATE_SETTINGS } from '../../plugins/templates/data.ts'

// What a profile.ini may hold. These sections make a project, and have no part in a release.

export const PROFILE_KEYS = {
  name_match: {
    type: 'string',
    verbatim: true,
    check: checkPattern,
    description: "A regular expression that the project's name must match",
  },
  name_example: { type: 'string', description: 'A name that does, for the error' },
  abstract: { type: 'string', description: 'What the project is, where --abstract does not say' },
  default_license: { type: 'string', description: 'The licence, where [%Rights] names none' },
  variable: TEMPLATE_SETTINGS.variable,
} as const satisfies Schema

const { delimiters, tag_delimiters } = TEMPLATE_SETTINGS

export const MINT_SECTIONS = {
  'GatherDir::Template': {
    root: { type: 'string', required: true, description: 'The folder of templates' },
    prefix: { type: 'string', default: '', description: 'The folder of the project that they go to' },
    include_dotfiles: { type: 'boolean', default: false, description: 'Take names that start with a dot too' },
    exclude_filename: { type: 'list', default: [], description: 'Paths to leave out' },
    exclude_match: patternList('Regular expressions for paths to leave out'),
    delimiters,
    tag_delimiters,
  },
  TemplateModule: {
    template: { type: 'string', required: true, description: 'The template of the main module' },
    path: { type: 'string', default: 'lib/{{ module_path }}.pm', description: 'Where it goes' },
    delimiters,
    tag_delimiters,
  },
  DistINI: {
    filename: { type: 'string', default: 'nextcut.ini', description: 'The config file to write' },
    append_file: { type: 'list', default: [], description: 'Templates to put after its name, author and licence' },
    delimiters,
    tag_delimiters,
  },
  License: {
    filename: { type: 'string', default: 'LICENSE', description: "Where the licence's text goes, if one is named" },
  },
  'Git::Init': {
    commit: { type: 'boolean', default: true, description: 'Make the first commit' },
    commit_message: { type: 'string', default: 'Initial commit', description: 'Its message' },
    branch: { type: 'string', description: "The branch; else git's init.defaultBranch, else main" },
    remote: {
      type: 'list',
      default: [],
      check: (text) => (/^\w\S*\s+\S/.test(text) ? undefined : 'Write a name and a URL, as in origin git@host:you/x.'),
      description: 'A remote to add, as its name and its URL',
    },
    config: {
      type: 'list',
      default: [],
      check: (text) => (/^\w\S*\.\S+\s+\S/.test(text) ? undefined : 'Write a key and a value, as in user.name Ada.'),
      description: "A setting of git's, as its key and its value",
    },
  },
} as const satisfies Record<string, Schema>
